import { Kysely, PostgresDialect, type PostgresPool, type PostgresPoolClient } from 'kysely';

interface Emitter {
  on(event: 'error', listener: () => void): unknown;
  listenerCount(event: 'error'): number;
}

interface Pool extends Emitter {
  connect(): Promise<Emitter>;
}

interface Embedded {
  transaction<Result>(
    work: (inner: { query(text: string, values?: unknown[]): Promise<object> }) => Promise<Result>,
  ): Promise<Result>;
}

/** A pg Pool, a PGlite, or a Kysely for PostgreSQL. Only `any` admits a Kysely of every schema. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Database = Pool | Embedded | Kysely<any>;

export type Db = Kysely<unknown>;

export const isDatabase = (value: unknown) =>
  ['connect', 'transaction'].some(
    (name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function',
  );

/** pg emits the loss of a connection as an event, which ends the process if nobody listens. Queries fail anyway. */
function survivingLoss<Own extends Emitter>(emitter: Own): Own {
  if (emitter.listenerCount('error') === 0) emitter.on('error', () => {});
  return emitter;
}

/** PGlite has one connection. Its own transaction keeps the host's statements out of ours. */
function connectTo(embedded: Embedded): Promise<unknown> {
  return new Promise((resolve, reject) => {
    embedded
      .transaction(
        (inner) =>
          new Promise<void>((release) =>
            resolve({
              query: (text: string, values: unknown[]) => inner.query(text, values),
              release: () => release(),
            }),
          ),
      )
      .catch(reject);
  });
}

function open(database: Database): Db {
  if ('withoutPlugins' in database) return database.withoutPlugins();
  const connect =
    'connect' in database
      ? () => survivingLoss(database).connect().then(survivingLoss)
      : () => connectTo(database);
  const pool: PostgresPool = {
    connect: connect as () => Promise<PostgresPoolClient>,
    end: async () => {},
  };
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

const opened = new WeakMap<Database, Db>();

/** The same one for all sources of a database, so that they can share a snapshot. */
export function dbOf(database: Database): Db {
  if (!opened.has(database)) opened.set(database, open(database));
  return opened.get(database)!;
}

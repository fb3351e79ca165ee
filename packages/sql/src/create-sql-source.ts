import type { Query, RecordSource } from '@tallygrid/core';
import { BATCH_SIZE, validate, VALUE_TYPES, type Asking } from '@tallygrid/core/internal';
import { sql } from 'kysely';
import * as z from 'zod/mini';
import { tableNamesOf } from './catalog.ts';
import { dbOf, isDatabase, type Database } from './drivers.ts';
import { readFigures } from './figures.ts';
import { inSnapshot, openSnapshot, type Read } from './snapshot.ts';
import { readTable, type SqlTable, type TableDeclaration } from './sql-table.ts';
import { Statements } from './statements.ts';

/** A database, and one of its tables or views. */
export interface SqlSourceOptions extends TableDeclaration {
  readonly database: Database;
}

const databaseSchema = z.custom(isDatabase, 'a pg Pool, a PGlite or a Kysely');

const optionsSchema = z.strictObject({
  database: databaseSchema,
  table: z.string(),
  schema: z.optional(z.string()),
  fields: z.optional(
    z.union([z.array(z.string()).check(z.minLength(1)), z.record(z.string(), z.string())]),
  ),
  keyFieldName: z.optional(z.string()),
  valueTypes: z.optional(z.record(z.string(), z.enum(VALUE_TYPES))),
  collation: z.optional(z.string()),
});

let cursorCount = 0;

/** A source that answers in PostgreSQL. It only reads, and learns the columns' types on first use. */
export function createSqlSource<Row extends object = Record<string, unknown>>(
  options: SqlSourceOptions,
): RecordSource<Row> {
  validate(optionsSchema, options, 'INVALID_OPTIONS');
  const db = dbOf(options.database);
  let known: SqlTable | undefined;
  const tableOf = async (read: Read) => (known ??= await readTable(read, options));
  const countOf = async (read: Read, { criteria, search, valueTypes }: Query) =>
    readFigures(read, new Statements(await tableOf(read), { criteria, search, valueTypes }));

  const source: RecordSource = {
    describe: async (asking: Asking = {}) =>
      (known ?? (await inSnapshot(db, asking, tableOf))).dictionary,

    query: (query, asking = {}) =>
      inSnapshot(db, asking, async (read) => {
        const statements = new Statements(await tableOf(read), query);
        const figures = await (query.recordsOnly
          ? countOf(read, query)
          : readFigures(read, statements));
        const { start = 0, end = Infinity } = query.window ?? {};
        const rows =
          start < Math.min(end, figures.matchCount) ? await read(statements.records) : [];
        return { ...figures, records: statements.recordsOf(rows) };
      }),

    async *stream(query, asking = {}) {
      const { read, close } = await openSnapshot(db, asking, true);
      try {
        const statements = new Statements(await tableOf(read), { ...query, window: undefined });
        const { matchCount } = await countOf(read, query);
        const cursor = sql.id(`tallygrid_${++cursorCount}`);
        // A cursor is otherwise planned for its first tenth.
        await read(sql`set local cursor_tuple_fraction = 1`);
        await read(sql`declare ${cursor} no scroll cursor for ${statements.records}`);
        for (let isFull = true; isFull;) {
          const rows = await read(sql`fetch ${sql.lit(BATCH_SIZE)} from ${cursor}`);
          isFull = rows.length === BATCH_SIZE;
          yield { matchCount, records: statements.recordsOf(rows) };
        }
        await read(sql`close ${cursor}`);
      } finally {
        await close();
      }
    },

    readByKeys: (keys, asking = {}) =>
      inSnapshot(db, asking, async (read) => {
        const table = await tableOf(read);
        const statements = new Statements(table, {}, table.hasKeyAmong(keys));
        return statements.recordsOf(await read(statements.records));
      }),
  };
  return source as RecordSource<Row>;
}

/** A source for each table and view on the search path, by its name. It can be an enquiry's `files`. */
export async function openSqlTables(database: Database): Promise<Record<string, RecordSource>> {
  validate(databaseSchema, database, 'INVALID_ARGUMENT', ['openSqlTables(database)']);
  const names = await inSnapshot(dbOf(database), {}, tableNamesOf);
  return Object.fromEntries(names.map((table) => [table, createSqlSource({ database, table })]));
}

import { messageOf, TallygridError } from '../../errors/tallygrid-error.ts';
import { BATCH_SIZE, batchesOf } from '../../query/batches.ts';
import type { Query } from '../../query/query.ts';
import type { RecordBatch, RecordSource } from '../../query/record-source.ts';
import type { DataRecord } from '../../values/record.ts';
import type { Lookup } from '../compile/frame.ts';
import { throwIfAborted, untilAborted } from '../host/abort.ts';
import type { Place } from '../problems.ts';
import { Dictionary, inferNames } from './dictionary.ts';
import { indexById, type OpenFile } from './open-file.ts';

const SAMPLE_SIZE = 100;
const MOST_RECORDS_KEPT = 50_000;

/** A source, and what a run needs in order to report on it. */
interface Connection {
  readonly name: string;
  readonly source: RecordSource;
  readonly place: Place;
  readonly signal: AbortSignal | undefined;
  readonly run: object;
}

function failureOf({ name, place, signal }: Connection, cause: unknown): TallygridError {
  throwIfAborted(signal);
  if (cause instanceof TallygridError) return cause;
  return place.error('SOURCE_FAILED', `${name} could not be read: ${messageOf(cause)}`, { cause });
}

async function ask<Answer>(
  connection: Connection,
  question: () => Answer | Promise<Answer>,
): Promise<Answer> {
  try {
    return await untilAborted(question(), connection.signal);
  } catch (cause) {
    throw failureOf(connection, cause);
  }
}

async function sampleOf(connection: Connection): Promise<readonly DataRecord[]> {
  const { source, signal, run } = connection;
  const query = { window: { start: 0, end: SAMPLE_SIZE }, recordsOnly: true };
  return (await ask(connection, () => source.query(query, { signal, run }))).records;
}

/** A file behind a `RecordSource`. It holds a batch at a time, and a bounded number of linked records. */
export class SourceFile implements OpenFile {
  /** Undefined marks an id that has no record. */
  readonly #byId = new Map<string, DataRecord | undefined>();
  readonly #expected = new Set<string>();

  private constructor(
    private readonly connection: Connection,
    readonly dictionary: Dictionary,
    public sample: readonly DataRecord[],
    private readonly hidesKey = false,
  ) {}

  static async open(connection: Connection): Promise<SourceFile> {
    const { name, source, signal, run } = connection;
    const declared = await ask(connection, () => source.describe?.({ signal, run }));
    if (declared)
      return new SourceFile(
        connection,
        new Dictionary(name, declared, 'declared'),
        [],
        declared.hidesKey,
      );
    const records = await sampleOf(connection);
    const { certainty, ...inferred } = inferNames(records);
    return new SourceFile(connection, new Dictionary(name, inferred, certainty), records);
  }

  async takeSample(): Promise<void> {
    if (this.sample.length === 0) this.sample = await sampleOf(this.connection);
  }

  async *batches(query: Query): AsyncIterable<RecordBatch> {
    const { source, signal, run } = this.connection;
    const heeding: RecordSource = source.stream
      ? source
      : { query: (...given) => untilAborted(source.query(...given), signal) };
    try {
      yield* batchesOf(heeding, query, { signal, run });
    } catch (cause) {
      throw failureOf(this.connection, cause);
    }
  }

  lookup(place: Place): Lookup {
    if (this.hidesKey)
      throw place.error(
        'UNKNOWN_FIELD',
        `the key of ${this.connection.name} is not among its fields, so no record can be found by it.`,
      );
    return (id) =>
      this.#byId.has(id) ? this.#byId.get(id) : this.#read([id]).then(() => this.#byId.get(id));
  }

  /** Gives a record if it is at hand, and otherwise notes its id for `readExpected`. */
  readonly expect: Lookup = (id) => {
    if (!this.#byId.has(id)) this.#expected.add(id);
    return this.#byId.get(id);
  };

  get isExpecting(): boolean {
    return this.#expected.size > 0;
  }

  async readExpected(): Promise<void> {
    const ids = [...this.#expected];
    this.#expected.clear();
    for (let start = 0; start < ids.length; start += BATCH_SIZE)
      await this.#read(ids.slice(start, start + BATCH_SIZE));
  }

  /** Forgets the linked records once there are many, so that memory does not grow with the run. */
  makeRoom(): void {
    if (this.#byId.size > MOST_RECORDS_KEPT) this.#byId.clear();
  }

  async #read(ids: readonly string[]): Promise<void> {
    const { source, place, signal, run } = this.connection;
    const { idFieldName: fieldName, valueTypes } = this.dictionary;
    const found = new Map<string, DataRecord | undefined>();
    const take = (records: readonly DataRecord[]) =>
      indexById(found, records, this.dictionary, place);
    if (source.readByKeys)
      take(await ask(this.connection, () => source.readByKeys!(ids, { signal, run })));
    else {
      const criteria = [{ fieldName, operator: 'IN', values: ids }] as const;
      for await (const { records } of this.batches({ criteria, valueTypes })) take(records);
    }
    for (const id of ids) this.#byId.set(id, found.get(id));
  }
}

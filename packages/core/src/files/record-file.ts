import * as z from 'zod/mini';
import { TallygridError } from '../errors/tallygrid-error.ts';
import { validate } from '../errors/validate.ts';
import { liveRecordsOf } from '../query/live-records.ts';
import type { Query } from '../query/query.ts';
import type { QueryResult, RecordSource } from '../query/record-source.ts';
import { createSearchTest } from '../query/search.ts';
import type { ValueType } from '../values/ordering.ts';
import type { DataRecord } from '../values/record.ts';
import { textOf } from '../values/text.ts';
import { dynamicArrayOf, parseDynamicArray, spliceText } from './dynamic-array.ts';
import { carryOut, FileCore, joinPending } from './file-core.ts';
import { dictionarySchema, FileDictionary, MOST_ATTRIBUTES } from './file-dictionary.ts';
import type { FileTriggers } from './triggers.ts';

/** An id. The number 7 and the text "7" are the same one. */
type Id = string | number;

/** A record file's dictionary, and its first records. */
export interface RecordFileOptions<Row> {
  /** They are copied, and no trigger runs for them. */
  readonly records?: readonly Row[];
  /** Absent: those of the records. */
  readonly fieldNames?: readonly string[] | undefined;
  /** Absent: `@ID` if there is one, and otherwise the first field. */
  readonly keyFieldName?: string | undefined;
  /** Attribute numbers, from 1. A field without one follows the highest before it. */
  readonly fieldNumbers?: Readonly<Record<string, number>>;
  /** A value of another type is refused. */
  readonly valueTypes?: Readonly<Record<string, ValueType>> | undefined;
  /** Worked out at each write, and stored with the record. */
  readonly computedFields?: Readonly<Record<string, (record: NoInfer<Row>) => unknown>>;
}

/** Records in memory by key, which tables and enquiries can read while they change. */
export interface RecordFile<Row = Record<string, unknown>> extends RecordSource<Row> {
  query(query: Query): QueryResult<Row>;
  readonly size: number;
  ids(): string[];
  /** A copy, which can be changed and written back. */
  read(id: Id): Row | undefined;
  /** The record as a dynamic array, with the marks U+F8FE, U+F8FD and U+F8FC. */
  readText(id: Id): string | undefined;
  /** Adds a record, or replaces the one with its key. */
  write(record: Row): void;
  /** Writes one field by name or number, and makes the record if there is none. */
  writeField(id: Id, field: string | number, value: unknown): void;
  /** Writes a record from its attributes, of which the first is number 1. */
  writeArray(id: Id, attributes: readonly unknown[]): void;
  writeText(id: Id, dynamicArray: string): void;
  /** Puts text in place of `length` characters of the dynamic array, from `start`, which counts from 1. */
  splice(id: Id, text: string, start: number, length?: number): void;
  /** Gives whether there was such a record. */
  delete(id: Id): boolean;
  clear(): void;
  /** Copies records, all or none, and says which ids were copied and which the target already had. */
  copyTo(target: RecordFile<Row>, how?: CopyOptions): { copied: string[]; skipped: string[] };
  /** Finds literal text, without regard to case and accents unless it is told to. */
  search(text: string, how?: { caseSensitive?: boolean }): { id: string; fieldName: string }[];
  /** Returns a function that removes them. */
  addTriggers(triggers: FileTriggers<Row>): () => void;
}

const idSchema = z.union([z.string(), z.number()]);

const copySchema = z.strictObject({
  /** Absent: all. */
  ids: z.optional(z.readonly(z.array(idSchema))),
  /** The ids that the copies get, in the same order. */
  newIds: z.optional(z.readonly(z.array(idSchema))),
  overwrite: z.optional(z.boolean()),
  deleteSource: z.optional(z.boolean()),
});

type CopyOptions = z.input<typeof copySchema>;

const optionsSchema = z.extend(dictionarySchema, {
  records: z.optional(z.custom<readonly object[]>(Array.isArray, 'an array of records')),
  // `readRecords` gives these, and its result can be passed on whole.
  warnings: z.optional(z.unknown()),
});

const cores = new WeakMap<object, FileCore>();

const argument = <Schema extends z.ZodMiniType>(schema: Schema, value: unknown, name: string) =>
  validate(schema, value, 'INVALID_ARGUMENT', [name]);

export function coreOf(file: unknown, place: string): FileCore {
  const core = cores.get(file as object);
  if (!core) throw new TallygridError('INVALID_ARGUMENT', `${place}: expected a record file.`);
  return core;
}

function copy(
  from: FileCore,
  to: FileCore,
  { ids = from.store.ids(), newIds = [], overwrite, deleteSource }: CopyOptions,
) {
  const { keyFieldName } = to.dictionary;
  const [copied, skipped, written] = [[] as string[], [] as string[], new Set<string>()];
  const writes = ids.map(textOf).flatMap((id, i) => {
    const { [from.dictionary.keyFieldName]: key, ...fields } = from.read(id) ?? {};
    const newId = textOf(newIds[i] ?? key);
    if (key === undefined)
      throw new TallygridError('INVALID_ARGUMENT', `copyTo: there is no record ${id}.`);
    if (written.has(newId))
      throw new TallygridError(
        'INVALID_ARGUMENT',
        `copyTo: two records would get the id ${newId}.`,
      );
    const isSkipped = !overwrite && to.store.get(newId) !== undefined;
    (isSkipped ? skipped : copied).push(id);
    if (isSkipped) return [];
    written.add(newId);
    return to.prepareWrite({
      [keyFieldName]: newIds[i] ?? key,
      ...from.dictionary.withoutComputed(fields),
    });
  });
  const moved = deleteSource ? copied.filter((id) => from !== to || !written.has(id)) : [];
  carryOut(joinPending([...writes, ...moved.map((id) => from.prepareDelete(id))]));
  return { copied, skipped };
}

/** The public face of a file. */
export function recordFileOf<Row>(core: FileCore): RecordFile<Row> {
  const { dictionary, store } = core;
  const idOf = (id: Id) => textOf(argument(idSchema, id, 'id'));
  const write = (record: unknown) => carryOut(core.prepareWrite(record));
  /** A key keeps its type, since a table tells the number 7 from the text. */
  const keyOf = (id: Id) => store.get(idOf(id))?.[dictionary.keyFieldName] ?? id;
  const writeArray = (id: Id, attributes: readonly unknown[]) =>
    write(dictionary.recordOf(keyOf(id), attributes));
  const textOfRecord = (record: DataRecord) => dynamicArrayOf(dictionary.attributesOf(record));

  const file: RecordFile<DataRecord> = {
    get size() {
      return store.size;
    },
    ids: () => store.ids(),
    read: (id) => core.read(idOf(id)),
    readText(id) {
      const record = core.read(idOf(id));
      return record && textOfRecord(record);
    },
    write,
    writeField(id, field, value) {
      const record = store.get(idOf(id)) ?? { [dictionary.keyFieldName]: id };
      write({ ...record, [dictionary.nameOf(argument(idSchema, field, 'field'))]: value });
    },
    writeArray: (id, attributes) =>
      writeArray(
        id,
        argument(
          z.array(z.unknown()).check(z.maxLength(MOST_ATTRIBUTES)),
          attributes,
          'attributes',
        ),
      ),
    writeText: (id, text) =>
      writeArray(id, parseDynamicArray(argument(z.string(), text, 'dynamicArray'))),
    splice(id, text, start, length = 0) {
      const position = z.int().check(z.lte(10_000_000));
      const given = argument(
        z.object({ text: z.string(), start: position, length: position }),
        { text, start, length },
        'splice',
      );
      writeArray(
        id,
        parseDynamicArray(
          spliceText(textOfRecord(store.get(idOf(id)) ?? {}), given.text, start, length),
        ),
      );
    },
    delete(id) {
      const exists = store.get(idOf(id)) !== undefined;
      carryOut(core.prepareDelete(idOf(id)));
      return exists;
    },
    clear: () => carryOut(core.prepareClear()),
    copyTo: (target, how = {}) =>
      copy(core, coreOf(target, 'copyTo(target)'), argument(copySchema, how, 'copyTo(how)')),
    search(text, { caseSensitive = false } = {}) {
      const contains = createSearchTest({
        text: argument(z.string(), text, 'text'),
        fieldNames: [],
        caseSensitive,
      });
      return store.snapshot().flatMap((record) =>
        Object.keys(record)
          .filter((name) => contains(record[name]))
          .map((fieldName) => ({ id: dictionary.idOf(record), fieldName })),
      );
    },
    addTriggers: (triggers) => core.triggers.add(triggers),

    query: (query) => store.source.query(query),
    describe() {
      core.open();
      return dictionary.description;
    },
    async *stream(query) {
      yield store.source.query(query);
    },
    readByKeys: (keys) =>
      keys.map((key) => store.get(key)).filter((record) => record !== undefined),
  };
  cores.set(file, core);
  liveRecordsOf.set(file, store);
  return file as unknown as RecordFile<Row>;
}

/** Makes a record file. The result of `readRecords` can be its options. */
export function createRecordFile<Row extends object = Record<string, unknown>>(
  options: RecordFileOptions<Row>,
): RecordFile<Row> {
  const { records = [], ...described } = validate(
    z.strictObject(optionsSchema.shape),
    options,
    'INVALID_OPTIONS',
  );
  const core = new FileCore(new FileDictionary(described, records));
  for (const given of records) {
    const record = core.dictionary.store(given);
    const id = core.dictionary.idOf(record);
    if (core.store.get(id))
      throw new TallygridError('INVALID_DATA', `records: several have the key ${id}.`);
    core.store.set(id, record);
  }
  return recordFileOf(core);
}

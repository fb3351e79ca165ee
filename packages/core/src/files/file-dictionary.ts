import * as z from 'zod/mini';
import { suggestName } from '../errors/nearest-name.ts';
import { messageOf, TallygridError } from '../errors/tallygrid-error.ts';
import { describeValue } from '../errors/validate.ts';
import type { SourceDictionary } from '../query/record-source.ts';
import { isBlank } from '../values/blank.ts';
import { dayOf } from '../values/dates.ts';
import { exactNumberOf } from '../values/exact-number.ts';
import { ATTRIBUTE_MARK, isMultiValued, multiValuesOf } from '../values/multi-values.ts';
import { truthOf, VALUE_TYPES, type ValueType } from '../values/ordering.ts';
import { readField, type DataRecord } from '../values/record.ts';
import { textOf } from '../values/text.ts';

export const MOST_ATTRIBUTES = 10_000;

export const dictionarySchema = z.object({
  fieldNames: z.optional(z.readonly(z.array(z.string()))),
  keyFieldName: z.optional(z.string()),
  fieldNumbers: z.optional(z.record(z.string(), z.int().check(z.gte(1), z.lte(MOST_ATTRIBUTES)))),
  valueTypes: z.optional(z.record(z.string(), z.enum(VALUE_TYPES))),
  computedFields: z.optional(
    z.record(
      z.string(),
      z.custom<(record: DataRecord) => unknown>(
        (value) => typeof value === 'function',
        'a function',
      ),
    ),
  ),
});

const READERS: Record<ValueType, (value: unknown) => unknown> = {
  text: textOf,
  number: exactNumberOf,
  date: dayOf,
  boolean: truthOf,
};

const isNumbered = (name: string) => /^[1-9]\d{0,3}$/.test(name);

/** A copy that shares no array with the original. */
export const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(copyOf) : value;

const frozen = (value: unknown): unknown =>
  Array.isArray(value) ? Object.freeze(value.map(frozen)) : value;

/** A record file's fields. An attribute that has no name goes by its number. */
export class FileDictionary {
  readonly keyFieldName: string;
  /** By attribute number. The key is number 0. */
  readonly #numbered: string[];
  readonly #known: ReadonlySet<string>;
  readonly #types: ReadonlyMap<string, ValueType>;
  readonly #computed: ReadonlyMap<string, (record: DataRecord) => unknown>;

  constructor(given: z.output<typeof dictionarySchema>, records: readonly object[]) {
    const numbers = new Map(Object.entries(given.fieldNumbers ?? {}));
    this.#computed = new Map(Object.entries(given.computedFields ?? {}));
    this.#types = new Map(Object.entries(given.valueTypes ?? {}));
    const listed = new Set(given.fieldNames);
    if (!given.fieldNames)
      for (const record of records) for (const name in record) listed.add(name);
    const key = given.keyFieldName ?? (listed.has('@ID') ? '@ID' : [...listed][0]);
    if (key === undefined)
      throw new TallygridError(
        'INVALID_OPTIONS',
        'A record file needs fieldNames, or records to take them from.',
      );

    const numbered = [(this.keyFieldName = key)];
    for (const name of new Set([...listed, ...numbers.keys()])) {
      if (name === key || this.#computed.has(name)) continue;
      const number = numbers.get(name) ?? numbered.length;
      if (numbered[number] !== undefined) {
        throw new TallygridError(
          'INVALID_OPTIONS',
          `fieldNumbers: "${name}" and "${numbered[number]}" both have the number ${number}.`,
        );
      }
      numbered[number] = name;
    }
    this.#numbered = Array.from(numbered, (name, number) => name ?? String(number));
    this.#known = new Set([...this.#numbered, ...this.#computed.keys()]);
    for (const name of this.#types.keys()) this.#require(name, 'valueTypes');
  }

  get description(): SourceDictionary {
    return {
      fieldNames: [...this.#known],
      keyFieldName: this.keyFieldName,
      valueTypes: Object.fromEntries(this.#types),
    };
  }

  idOf(record: DataRecord): string {
    return textOf(readField(record, this.keyFieldName));
  }

  /** The name of a field that can be written. */
  nameOf(field: string | number): string {
    const name = typeof field === 'number' ? (this.#numbered[field] ?? String(field)) : field;
    this.#require(name, 'writeField');
    if (name !== this.keyFieldName && !this.#computed.has(name)) return name;
    throw new TallygridError(
      'INVALID_ARGUMENT',
      `writeField: "${name}" is the key or is computed, so it cannot be written.`,
    );
  }

  recordOf(id: unknown, attributes: readonly unknown[]): DataRecord {
    const length = Math.max(
      this.#numbered.length - 1,
      attributes.findLastIndex((value) => !isBlank(value)) + 1,
    );
    const fields = Array.from(
      { length },
      (_, i) => [this.#numbered[i + 1] ?? String(i + 1), attributes[i] ?? ''] as const,
    );
    return Object.fromEntries([
      [this.keyFieldName, id],
      ...fields.filter(([name, value]) => value !== '' || !isNumbered(name)),
    ]);
  }

  attributesOf(record: DataRecord): unknown[] {
    const beyond = Object.keys(record).filter((name) => isNumbered(name) && !this.#known.has(name));
    const length = Math.max(this.#numbered.length - 1, ...beyond.map(Number));
    return Array.from({ length }, (_, i) =>
      readField(record, this.#numbered[i + 1] ?? String(i + 1)),
    );
  }

  withoutComputed(record: DataRecord): DataRecord {
    return Object.fromEntries(Object.entries(record).filter(([name]) => !this.#computed.has(name)));
  }

  /** The file's own frozen copy of a record, checked and with its computed fields. */
  store(given: unknown): DataRecord {
    const key =
      typeof given === 'object' && given !== null
        ? readField(given as DataRecord, this.keyFieldName)
        : undefined;
    if (typeof key === 'string' ? isBlank(key) : !Number.isFinite(key)) {
      const cause = `A record needs text or a number in its key, "${this.keyFieldName}", but got ${describeValue(key)}.`;
      throw new TallygridError('INVALID_DATA', cause);
    }
    const record: Record<string, unknown> = { ...(given as object) };
    for (const name in record) {
      if (!this.#computed.has(name)) this.#check(name, record[name], key);
      if (Array.isArray(record[name])) record[name] = frozen(record[name]);
    }
    for (const [name, compute] of this.#computed) {
      try {
        Object.defineProperty(record, name, {
          value: compute(record),
          enumerable: true,
          configurable: true,
          writable: true,
        });
      } catch (cause) {
        throw new TallygridError(
          'INVALID_DATA',
          `Record ${textOf(key)}: computing "${name}" failed: ${messageOf(cause)}`,
          { cause },
        );
      }
    }
    return Object.freeze(record);
  }

  #require(name: string, place: string): void {
    if (this.#known.has(name) || isNumbered(name)) return;
    throw new TallygridError(
      'UNKNOWN_FIELD',
      `${place}: the file has no field "${name}". ${suggestName(name, [...this.#known])}`,
    );
  }

  #check(name: string, field: unknown, key: unknown): void {
    if (!this.#known.has(name)) this.#require(name, `Record ${textOf(key)}`);
    const type = this.#types.get(name);
    const isBad = (value: unknown) =>
      (typeof value === 'string' && value.includes(ATTRIBUTE_MARK)) ||
      (!!type && !isBlank(value) && READERS[type](value) === undefined);
    if (!isMultiValued(field) && !isBad(field)) return;
    const bad = multiValuesOf(field).flat().find(isBad);
    if (bad === undefined) return;
    const expected = type && type !== 'text' ? `a ${type}` : 'text without an attribute mark';
    throw new TallygridError(
      'INVALID_DATA',
      `Record ${textOf(key)}: "${name}" should be ${expected}, but got ${describeValue(bad)}.`,
    );
  }
}

import { isBlank } from '../../values/blank.ts';
import { Decimal } from '../../values/decimal.ts';
import { createOrdering, identityOf, type ValueType } from '../../values/ordering.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';
import type { ValueTest } from '../operators.ts';
import { addAmounts, encodeAmounts, patchAmounts, type Amounts, type Total } from './amounts.ts';
import { encodeDictionary, hasRepeats, spreadKeys, type Dictionary } from './dictionary.ts';
import { once } from './memo.ts';
import type { RowChange } from './patch-rows.ts';

/** Ranks of a dictionary's entries: equal for ties, and NaN for blanks. */
function rankEntries(
  { entries }: Dictionary,
  valueType?: ValueType,
  locale?: string,
): Float64Array {
  const ordering = createOrdering(valueType, locale);
  const values = entries.map((entry) => ordering.sortValueOf(entry));
  const compare = (a: number, b: number) => ordering.compare(values[a]!, values[b]!);
  const codes = [...values.keys()].filter((code) => values[code] !== undefined).sort(compare);
  const ranks = new Float64Array(entries.length).fill(NaN);
  let rank = 0;
  codes.forEach((code, i) => {
    if (i > 0 && compare(codes[i - 1]!, code) !== 0) rank++;
    ranks[code] = rank;
  });
  return ranks;
}

/** Numbers a dictionary's entries so that those of one identity share a number. NaN is blank. */
function identifyEntries({ entries }: Dictionary, valueType?: ValueType): Float64Array {
  const numbers = new Map<string | number, number>();
  return Float64Array.from(entries, (entry) => {
    if (isBlank(entry)) return NaN;
    const identity = identityOf(entry, valueType);
    if (!numbers.has(identity)) numbers.set(identity, numbers.size);
    return numbers.get(identity)!;
  });
}

/** One field of all the records. Each encoding is made on first use and kept. */
export class Column {
  readonly #records: readonly DataRecord[];
  readonly #read: FieldReader;
  readonly #keys = new Map<string, Float64Array>();
  readonly #dictionary = once(() => encodeDictionary(this.#records, this.#read));
  #encodedAmounts: Amounts | undefined;
  readonly #amounts = once(
    () => (this.#encodedAmounts ??= encodeAmounts(this.#records, this.#read)),
  );
  readonly #hasRepeats = once(() => hasRepeats(this.#records, this.#read));
  readonly #decimals = once(() => this.#dictionary().entries.map((entry) => Decimal.from(entry)));

  constructor(records: readonly DataRecord[], read: FieldReader) {
    this.#records = records;
    this.#read = read;
  }

  /** The column after one of its values has changed. Only amounts are carried over, for the totals. */
  afterChange({ records, row, after }: RowChange): Column {
    const next = new Column(records, this.#read);
    next.#encodedAmounts =
      this.#encodedAmounts && after && patchAmounts(this.#encodedAmounts, row, this.#read(after));
    return next;
  }

  valueAt(row: number): unknown {
    return this.#read(this.#records[row]!);
  }

  /** For each record, a whole number that orders as its value does. NaN is blank. */
  orderKeys(valueType?: ValueType, locale?: string): Float64Array {
    const amounts = valueType === undefined || valueType === 'number' ? this.#amounts() : undefined;
    if (amounts) return amounts.units;
    return this.#keysFor(`order ${valueType} ${locale}`, (dictionary) =>
      rankEntries(dictionary, valueType, locale),
    );
  }

  /** For each record, a small whole number that is equal within a group. NaN is blank. */
  identityKeys(valueType?: ValueType): Float64Array {
    return this.#keysFor(`identity ${valueType}`, (dictionary) =>
      identifyEntries(dictionary, valueType),
    );
  }

  /** Turns a test of values into a test of rows, which asks once about a repeated value. */
  rowTest(test: ValueTest): (row: number) => boolean {
    if (!this.#hasRepeats()) return (row) => test(this.valueAt(row));
    const { entries, codes } = this.#dictionary();
    const verdicts = new Int8Array(entries.length);
    return (row) => {
      const code = codes[row]!;
      return (verdicts[code] ||= test(entries[code]) ? 1 : -1) === 1;
    };
  }

  /** The exact sum of the rows that are not blank, or undefined if one is not a number. */
  total(rows: Uint32Array): Total | undefined {
    const amounts = this.#amounts();
    if (amounts) return addAmounts(amounts, rows);
    const { entries, codes } = this.#dictionary();
    const decimals = this.#decimals();
    let sum = Decimal.ZERO;
    let count = 0;
    for (const row of rows) {
      const term = decimals[codes[row]!];
      if (term) {
        sum = sum.plus(term);
        count++;
      } else if (!isBlank(entries[codes[row]!])) return undefined;
    }
    return { sum, count };
  }

  #keysFor(purpose: string, keyEntries: (dictionary: Dictionary) => Float64Array): Float64Array {
    let keys = this.#keys.get(purpose);
    if (!keys) {
      keys = spreadKeys(this.#dictionary(), keyEntries(this.#dictionary()));
      this.#keys.set(purpose, keys);
    }
    return keys;
  }
}

/** Gives the column of a field name. */
export type ColumnLookup = (fieldName: string) => Column;

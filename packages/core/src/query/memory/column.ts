import { isBlank } from '../../values/blank.ts';
import { Decimal } from '../../values/decimal.ts';
import type { ValueType } from '../../values/ordering.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';
import type { ValueTest } from '../operators.ts';
import type { SortDirection } from '../query.ts';
import { addAmounts, encodeAmounts, type Amounts, type Total } from './amounts.ts';
import { encodeDictionaries, hasRepeats, type Dictionary } from './dictionary.ts';
import { letterTest } from './letter-test.ts';
import { byKey, once } from './memo.ts';
import type { Patcher, RowChange } from './patch-rows.ts';
import { flagByCode } from './pick-rows.ts';
import { keysOf, rankByIdentity, rankByOrder, type Identities } from './ranking.ts';
import { reversed, sortByKeys, sortByRanks, type Ranking } from './sort-rows.ts';
import { encodeWideAmounts } from './wide-amounts.ts';

/** Plain text is turned away first, since arrays that are made for nothing bring on a collection. */
function amountsOf(records: readonly DataRecord[], read: FieldReader): Amounts | undefined {
  const first = records.find((record) => !isBlank(read(record)));
  if (first && !Decimal.from(read(first))) return undefined;
  return encodeAmounts(records, read) ?? encodeWideAmounts(records, read);
}

/** One field of all the records. Each encoding is made on first use and kept. */
export class Column {
  #encodedDictionary: Dictionary | undefined;
  #encodedAmounts: Amounts | undefined;
  readonly #amounts = once(() => (this.#encodedAmounts ??= amountsOf(this.records, this.read)));
  readonly #hasRepeats = once(() => hasRepeats(this.records, this.read));
  readonly #decimals = once(() => this.#dictionary.entries.map((entry) => Decimal.from(entry)));
  readonly #orders = byKey<Ranking>();
  readonly #orderKeys = byKey<Float64Array>();
  readonly #identities = byKey<Identities>();
  readonly #letterTest = once(() => letterTest(this.records, this.read));

  constructor(
    private readonly records: readonly DataRecord[],
    private readonly read: FieldReader,
  ) {}

  /** Encodes in one pass what `flag` would encode a column at a time. */
  static prepareForTests(columns: readonly Column[]): void {
    Column.#encode(columns.filter((column) => column.#hasRepeats()));
  }

  static #encode(columns: readonly Column[]): void {
    const due = [...new Set(columns)].filter((column) => !column.#encodedDictionary);
    const dictionaries = encodeDictionaries(
      due[0]?.records ?? [],
      due.map(({ read }) => read),
    );
    due.forEach((column, i) => (column.#encodedDictionary = dictionaries[i]));
  }

  /** The column after one of its values has changed. Only amounts are carried over, for the totals. */
  afterChange({ records, row, after }: RowChange, { patchAmounts }: Patcher): Column {
    const next = new Column(records, this.read);
    next.#encodedAmounts =
      this.#encodedAmounts && after && patchAmounts(this.#encodedAmounts, row, this.read(after));
    return next;
  }

  valueAt(row: number): unknown {
    return this.read(this.records[row]!);
  }

  /** A new array of the rows, in the order of this column. */
  sort(
    rows: Uint32Array,
    direction: SortDirection,
    valueType?: ValueType,
    locale?: string,
  ): Uint32Array {
    const parts = this.#amountsAs(valueType)?.parts;
    if (parts)
      return parts.reduceRight((sorted, { units }) => sortByKeys(sorted, units, direction), rows);
    const order = this.#order(valueType, locale);
    return sortByRanks(rows, direction === 'asc' ? order : reversed(order));
  }

  /** For each record, a whole number that orders as its value does. NaN is blank. */
  orderKeys(valueType?: ValueType, locale?: string): Float64Array {
    const parts = this.#amountsAs(valueType)?.parts;
    if (parts?.length === 1) return parts[0]!.units;
    return this.#orderKeys(`${valueType} ${locale}`, () => keysOf(this.#order(valueType, locale)));
  }

  identities(valueType?: ValueType): Identities {
    return this.#identities(`${valueType}`, () => rankByIdentity(this.#dictionary, valueType));
  }

  /** False if no value can contain this folded text. A dictionary is searched sooner than asked. */
  mayContain(text: string): boolean {
    return !!this.#encodedDictionary || this.#letterTest()(text);
  }

  /** Sets the flag of each row whose value passes. A repeated value is tested once. */
  flag(rows: Uint32Array, test: ValueTest, flags: Uint8Array): void {
    if (!this.#hasRepeats() || rows.length < this.#dictionary.entries.length)
      return this.#flagEach(rows, test, flags);
    const { entries, codes } = this.#dictionary;
    const verdicts = new Uint8Array(entries.length);
    for (let code = 0; code < entries.length; code++) if (test(entries[code])) verdicts[code] = 1;
    if (verdicts.includes(1)) flagByCode(rows, codes, verdicts, flags);
  }

  /** The exact sum of the rows that are not blank, or undefined if one is not a number. */
  total(rows: Uint32Array): Total | undefined {
    const amounts = this.#amounts();
    if (amounts) return addAmounts(amounts, rows);
    const { entries, codes } = this.#dictionary;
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

  get #dictionary(): Dictionary {
    if (!this.#encodedDictionary) Column.#encode([this]);
    return this.#encodedDictionary!;
  }

  #flagEach(rows: Uint32Array, test: ValueTest, flags: Uint8Array): void {
    const { records, read } = this;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]!;
      if (flags[row] === 0 && test(read(records[row]!))) flags[row] = 1;
    }
  }

  #amountsAs(valueType?: ValueType): Amounts | undefined {
    return valueType === undefined || valueType === 'number' ? this.#amounts() : undefined;
  }

  #order(valueType?: ValueType, locale?: string): Ranking {
    return this.#orders(`${valueType} ${locale}`, () =>
      rankByOrder(this.#dictionary, valueType, locale),
    );
  }
}

/** Gives the column of a field name. */
export type ColumnLookup = (fieldName: string) => Column;

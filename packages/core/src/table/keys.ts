import { hashOfInteger, hashOfText } from '../values/hash.ts';
import { fieldReader, type DataRecord, type FieldReader } from '../values/record.ts';
import type { RowKey } from './view.ts';

/** Begins every key that the table makes up. A record's key that begins with it is not usable. */
const RESERVED = '\u0000';

export const madeUpKey = (kind: string, name: string | number): string =>
  `${RESERVED}${kind}${name}`;

/** A key as text, in which 1 and "1" still differ. */
export const keyText = (key: RowKey): string => `${typeof key === 'number' ? '#' : '"'}${key}`;

export const keyOfText = (text: string): RowKey =>
  text.startsWith('#') ? Number(text.slice(1)) : text.slice(1);

export function compareKeys(a: RowKey, b: RowKey): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

function hashOf(key: RowKey): number {
  return typeof key === 'number' && (key | 0) === key
    ? hashOfInteger(key)
    : hashOfText(String(key));
}

/**
 * Finds records by primary key. It is an open-addressed table of rows, because a Map of a million
 * keys takes five times the memory and several times as long to fill. Keys that ascend need none.
 */
export class KeyIndex {
  /** The rows without a key of their own: it is missing, of another type, or an earlier row's. */
  readonly keylessRows = new Set<number>();
  /** The first key that two records share. */
  repeatedKey: RowKey | undefined;
  readonly #read: FieldReader | undefined;
  /** Each slot holds a row plus one, or zero if it is free. */
  readonly #slots: Uint32Array | undefined;
  readonly #shift: number;

  constructor(
    private readonly records: readonly DataRecord[],
    fieldName: string | undefined,
    private readonly keyType: 'string' | 'number' | undefined,
  ) {
    const read = (this.#read = fieldName ? fieldReader(fieldName) : undefined);
    const count = read ? records.length : 0;
    this.#shift = Math.clz32(count * 2 + 1);
    if (this.#ascendsFrom(0)) return;
    this.#slots = new Uint32Array(2 ** (32 - this.#shift));
    for (let row = 0; row < count; row++) this.#enter(row);
  }

  /** Takes in a row that was added at the end. False if it cannot, and must be made anew. */
  append(row: number): boolean {
    if (!this.#slots) return this.#ascendsFrom(Math.max(row - 1, 0));
    if (row * 1.5 >= this.#slots.length - 1) return false;
    this.#enter(row);
    return true;
  }

  /** Whether a value could be a record's key. */
  accepts(key: unknown): key is RowKey {
    if (this.keyType && typeof key !== this.keyType) return false;
    return typeof key === 'string' ? key !== '' && key[0] !== RESERVED : Number.isFinite(key);
  }

  hasOwnKey(row: number): boolean {
    return this.#read !== undefined && !this.keylessRows.has(row);
  }

  keyOf(row: number): RowKey {
    return this.hasOwnKey(row) ? (this.#read!(this.records[row]!) as RowKey) : madeUpKey('r', row);
  }

  /** The row that `keyOf` gives this key for, or -1. */
  rowOf(key: RowKey): number {
    if (this.accepts(key))
      return this.#slots ? this.#slots[this.#slotOf(key)]! - 1 : this.#search(key);
    const row = Number(String(key).slice(madeUpKey('r', '').length));
    return this.records[row] && this.keyOf(row) === key ? row : -1;
  }

  /** Whether every key from this row on is usable, and above the one before. */
  #ascendsFrom(start: number): boolean {
    const [{ records }, read] = [this, this.#read];
    let earlier: RowKey | undefined;
    for (let row = start; read && row < records.length; row++) {
      const key = read(records[row]!);
      if (
        !this.accepts(key) ||
        (earlier !== undefined && !(typeof earlier === typeof key && earlier < key))
      )
        return false;
      earlier = key;
    }
    return true;
  }

  #search(key: RowKey): number {
    let [low, high] = [0, this.#read ? this.records.length : 0];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = compareKeys(this.keyOf(middle), key);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  #enter(row: number): void {
    const key = this.#read!(this.records[row]!);
    const slot = this.accepts(key) ? this.#slotOf(key) : -1;
    if (slot >= 0 && this.#slots![slot] === 0) this.#slots![slot] = row + 1;
    else {
      this.keylessRows.add(row);
      if (slot >= 0) this.repeatedKey ??= key as RowKey;
    }
  }

  /** The slot that holds the key, or the free one where it belongs. */
  #slotOf(key: RowKey): number {
    const slots = this.#slots!;
    let slot = hashOf(key) >>> this.#shift;
    while (slots[slot] !== 0 && this.#read!(this.records[slots[slot]! - 1]!) !== key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}

import { hashOfText } from '../../values/hash.ts';
import type { DataRecord, FieldReader } from '../../values/record.ts';

/** A column as its distinct values, so that work is done once for each and not once a record. */
export interface Dictionary {
  /** In order of first appearance. */
  readonly entries: readonly unknown[];
  /** For each entry, the first row that has it. */
  readonly firstRows: readonly number[];
  /** For each record, the index of its entry. */
  readonly codes: Uint32Array;
}

/** Few enough that these records stay in the processor's cache while each field of them is read. */
const BLOCK_SIZE = 256;

/**
 * Fills a dictionary, a block of rows at a time. A Map would wait for memory several times at each
 * text. Short loops over a table of our own let those waits overlap, which is two to three times as fast.
 */
class Encoder implements Dictionary {
  readonly entries: unknown[] = [];
  readonly firstRows: number[] = [];
  readonly codes: Uint32Array;
  /** Pairs of a code plus one, or zero if the slot is free, and its text's hash. */
  slots = new Int32Array(2 * 64);
  shift = Math.clz32(64 - 1);
  readonly codesOfOthers = new Map<unknown, number>();
  readonly values = Array.from<unknown>({ length: BLOCK_SIZE });
  readonly hashes = new Int32Array(BLOCK_SIZE);
  /** Only keeps the engine from dropping the reads that fetch memory early. */
  fetched = 0;

  constructor(
    private readonly records: readonly DataRecord[],
    private readonly read: FieldReader,
  ) {
    this.codes = new Uint32Array(records.length);
  }

  encodeBlock(start: number): void {
    const { records, read, values, hashes, codes } = this;
    const count = Math.min(BLOCK_SIZE, records.length - start);
    for (let i = 0; i < count; i++) values[i] = read(records[start + i]!);
    for (let i = 0; i < count; i++) {
      const value = values[i];
      hashes[i] = typeof value === 'string' ? hashOfText(value) : 0;
    }
    if (this.entries.length > BLOCK_SIZE) this.fetchEntries(count);
    for (let i = 0; i < count; i++) {
      const value = values[i];
      codes[start + i] =
        typeof value === 'string'
          ? this.codeOfText(value, hashes[i]!, start + i)
          : this.codeOfOther(value, start + i);
    }
  }

  private fetchEntries(count: number): void {
    const { entries, slots, hashes, shift } = this;
    let fetched = 0;
    for (let i = 0; i < count; i++) {
      const entry = entries[Math.max(slots[(hashes[i]! >>> shift) * 2]! - 1, 0)];
      if (typeof entry === 'string') fetched ^= entry.length;
    }
    this.fetched = fetched;
  }

  private codeOfText(text: string, hash: number, row: number): number {
    const { slots, entries } = this;
    let at = (hash >>> this.shift) * 2;
    for (; slots[at] !== 0; at = (at + 2) & (slots.length - 1)) {
      if (slots[at + 1] === hash && entries[slots[at]! - 1] === text) return slots[at]! - 1;
    }
    const code = this.add(text, row);
    slots[at] = code + 1;
    slots[at + 1] = hash;
    if (entries.length * 4 > slots.length) this.grow();
    return code;
  }

  private codeOfOther(value: unknown, row: number): number {
    let code = this.codesOfOthers.get(value);
    if (code === undefined) this.codesOfOthers.set(value, (code = this.add(value, row)));
    return code;
  }

  private add(value: unknown, row: number): number {
    this.firstRows.push(row);
    return this.entries.push(value) - 1;
  }

  private grow(): void {
    const earlier = this.slots;
    const slots = (this.slots = new Int32Array(earlier.length * 2));
    const shift = --this.shift;
    for (let from = 0; from < earlier.length; from += 2) {
      if (earlier[from] === 0) continue;
      let at = (earlier[from + 1]! >>> shift) * 2;
      while (slots[at] !== 0) at = (at + 2) & (slots.length - 1);
      slots[at] = earlier[from]!;
      slots[at + 1] = earlier[from + 1]!;
    }
  }
}

/** The dictionaries of several fields, in one pass over the records. */
export function encodeDictionaries(
  records: readonly DataRecord[],
  readers: readonly FieldReader[],
): Dictionary[] {
  const encoders = readers.map((read) => new Encoder(records, read));
  for (let start = 0; start < records.length; start += BLOCK_SIZE) {
    for (const encoder of encoders) encoder.encodeBlock(start);
  }
  return encoders.map(({ entries, firstRows, codes }) => ({ entries, firstRows, codes }));
}

const SAMPLE_SIZE = 4096;

/** Whether values repeat enough for a dictionary to save work. This never changes an answer. */
export function hasRepeats(records: readonly DataRecord[], read: FieldReader): boolean {
  if (records.length <= SAMPLE_SIZE) return true;
  const sample = new Set<unknown>();
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    // Neighbours are taken in pairs, so that repeats show in sorted data too.
    const pairStart = Math.floor(((i >> 1) * 2 * records.length) / SAMPLE_SIZE);
    sample.add(read(records[pairStart + (i & 1)]!));
  }
  return sample.size < SAMPLE_SIZE * 0.995;
}

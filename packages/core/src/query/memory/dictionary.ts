import type { DataRecord, FieldReader } from '../../values/record.ts';

/** A column as its distinct values, so that work is done once for each and not once a record. */
export interface Dictionary {
  /** In order of first appearance. */
  readonly entries: readonly unknown[];
  /** For each record, the index of its entry. */
  readonly codes: Uint32Array;
}

export function encodeDictionary(records: readonly DataRecord[], read: FieldReader): Dictionary {
  const entries: unknown[] = [];
  const codeByValue = new Map<unknown, number>();
  const codes = new Uint32Array(records.length);
  for (let row = 0; row < records.length; row++) {
    const value = read(records[row]!);
    let code = codeByValue.get(value);
    if (code === undefined) {
      code = entries.push(value) - 1;
      codeByValue.set(value, code);
    }
    codes[row] = code;
  }
  return { entries, codes };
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

/** Gives each record the key of its entry. */
export function spreadKeys({ codes }: Dictionary, entryKeys: Float64Array): Float64Array {
  const keys = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) keys[row] = entryKeys[codes[row]!]!;
  return keys;
}

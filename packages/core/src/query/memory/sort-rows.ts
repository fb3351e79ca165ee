import type { SortDirection } from '../query.ts';

const TWO_TO_32 = 2 ** 32;
const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** The rows 0, 1, 2 and so on. */
export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** A stable radix sort of `rows` by `words`, which stand beside them. It reuses both arrays. */
function radixSort(rows: Uint32Array, words: Uint32Array, largestWord: number): Uint32Array {
  let spareRows: Uint32Array = new Uint32Array(rows.length);
  let spareWords: Uint32Array = new Uint32Array(rows.length);
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let shift = 0; shift < 32 && largestWord >>> shift > 0; shift += DIGIT_BITS) {
    starts.fill(0);
    for (let i = 0; i < words.length; i++) starts[((words[i]! >>> shift) & DIGIT_MASK) + 1]!++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit]! += starts[digit - 1]!;
    for (let i = 0; i < words.length; i++) {
      const target = starts[(words[i]! >>> shift) & DIGIT_MASK]!++;
      spareRows[target] = rows[i]!;
      spareWords[target] = words[i]!;
    }
    [rows, spareRows, words, spareWords] = [spareRows, rows, spareWords, words];
  }
  return rows;
}

/**
 * The rows in order of their keys, which are whole numbers, or NaN for blank. Blanks come last in
 * both directions and ties keep their order, so sorting by each level from the last gives a
 * multi-level sort.
 */
export function sortRows(
  rows: Uint32Array,
  keys: Float64Array,
  direction: SortDirection,
): Uint32Array {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < rows.length; i++) {
    const key = keys[rows[i]!]!;
    if (key < lowest) lowest = key;
    if (key > highest) highest = key;
  }
  if (lowest > highest) return rows;

  const blankOffset = highest - lowest + 1;
  const [origin, sign] = direction === 'asc' ? [lowest, 1] : [highest, -1];
  let sorted: Uint32Array = rows.slice();
  for (let unit = 1; unit <= blankOffset; unit *= TWO_TO_32) {
    const words = new Uint32Array(rows.length);
    for (let i = 0; i < sorted.length; i++) {
      const key = keys[sorted[i]!]!;
      // Storing keeps the low 32 bits of the whole part.
      words[i] = (Number.isNaN(key) ? blankOffset : (key - origin) * sign) / unit;
    }
    sorted = radixSort(sorted, words, Math.min(blankOffset / unit, TWO_TO_32 - 1));
  }
  return sorted;
}

/** Where each run of equal keys starts among sorted rows, followed by where the last one ends. */
export function runBoundaries(rows: Uint32Array, keys: Float64Array): number[] {
  const boundaries = [0];
  for (let i = 1; i < rows.length; i++) {
    if (!Object.is(keys[rows[i]!], keys[rows[i - 1]!])) boundaries.push(i);
  }
  if (rows.length > 0) boundaries.push(rows.length);
  return boundaries;
}

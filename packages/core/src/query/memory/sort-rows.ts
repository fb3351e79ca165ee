// Both sorts put blanks last in either direction and keep the order of ties, so sorting by each
// level from the last gives a multi-level sort. Each loop is a function of its own, because the
// engine optimises a small one sooner.
import type { SortDirection } from '../query.ts';

/** A small whole number for each record, by way of its dictionary code. */
export interface Ranking {
  readonly codes: Uint32Array;
  /** For each code, its rank from 0. */
  readonly ranks: Uint32Array;
  /** The rank of blanks, which is one above all others. */
  readonly blankRank: number;
}

const TWO_TO_32 = 2 ** 32;
const WIDEST_DIGIT = 14;

/** The rows 0, 1, 2 and so on. */
export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** For each digit, where the first word that has it will stand. */
function startsOfDigits(words: Uint32Array, shift: number, mask: number): Uint32Array {
  const starts = new Uint32Array(mask + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i]! >>> shift) & mask) + 1]!++;
  return accumulated(starts);
}

function accumulated(counts: Uint32Array): Uint32Array {
  for (let i = 1; i < counts.length; i++) counts[i]! += counts[i - 1]!;
  return counts;
}

type Pair = readonly [rows: Uint32Array, words: Uint32Array];

function spreadByDigit(
  [rows, words]: Pair,
  [toRows, toWords]: Pair,
  shift: number,
  mask: number,
): void {
  const starts = startsOfDigits(words, shift, mask);
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    const target = starts[(word >>> shift) & mask]!++;
    toRows[target] = rows[i]!;
    toWords[target] = word;
  }
}

/** A radix sort of `rows` by `words`, which stand beside them. It reuses both arrays. */
function radixSort(rows: Uint32Array, words: Uint32Array, largestWord: number): Uint32Array {
  const bits = 32 - Math.clz32(largestWord);
  const passes = Math.ceil(bits / Math.min(WIDEST_DIGIT, 34 - Math.clz32(rows.length)));
  const digitBits = Math.ceil(bits / passes);
  let from: Pair = [rows, words];
  let to: Pair = [new Uint32Array(rows.length), new Uint32Array(rows.length)];
  for (let pass = 0; pass < passes; pass++) {
    spreadByDigit(from, to, pass * digitBits, 2 ** digitBits - 1);
    [from, to] = [to, from];
  }
  return from[0];
}

/** The lowest and the highest. Plain variables would be boxed again for each key until it is optimised. */
function extremesOf(rows: Uint32Array, keys: Float64Array): Float64Array {
  const extremes = Float64Array.of(Infinity, -Infinity);
  for (let i = 0; i < rows.length; i++) {
    const key = keys[rows[i]!]!;
    if (key < extremes[0]!) extremes[0] = key;
    if (key > extremes[1]!) extremes[1] = key;
  }
  return extremes;
}

/** Each key's distance from `origin`, times `factor`. Storing keeps the low 32 bits of the whole part. */
function wordsOf(
  rows: Uint32Array,
  keys: Float64Array,
  origin: number,
  factor: number,
  blankWord: number,
): Uint32Array {
  const words = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const key = keys[rows[i]!]!;
    words[i] = Number.isNaN(key) ? blankWord : (key - origin) * factor;
  }
  return words;
}

/** A new array of the rows, in order of their keys, which are whole numbers, or NaN for blank. */
export function sortByKeys(
  rows: Uint32Array,
  keys: Float64Array,
  direction: SortDirection,
): Uint32Array {
  const [lowest = 0, highest = 0] = extremesOf(rows, keys);
  const blankOffset = highest - lowest + 1;
  const [origin, sign] = direction === 'asc' ? [lowest, 1] : [highest, -1];
  let sorted: Uint32Array = rows.slice();
  for (let unit = 1; unit <= blankOffset; unit *= TWO_TO_32) {
    const words = wordsOf(sorted, keys, origin, sign / unit, blankOffset / unit);
    sorted = radixSort(sorted, words, Math.min(blankOffset / unit, TWO_TO_32 - 1));
  }
  return sorted;
}

function startsOfRanks(rows: Uint32Array, { codes, ranks, blankRank }: Ranking): Uint32Array {
  const starts = new Uint32Array(blankRank + 2);
  for (let i = 0; i < rows.length; i++) starts[ranks[codes[rows[i]!]!]! + 1]!++;
  return accumulated(starts);
}

function spreadByRank(
  rows: Uint32Array,
  { codes, ranks }: Ranking,
  starts: Uint32Array,
): Uint32Array {
  const sorted = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    sorted[starts[ranks[codes[row]!]!]!++] = row;
  }
  return sorted;
}

/** A new array of the rows, in order of their ranks. */
export function sortByRanks(rows: Uint32Array, ranking: Ranking): Uint32Array {
  const { codes, ranks, blankRank } = ranking;
  // Counting needs a place for every rank, which is too much for a few rows.
  if (rows.length * 50 < blankRank)
    return rows.toSorted((a, b) => ranks[codes[a]!]! - ranks[codes[b]!]!);
  return spreadByRank(rows, ranking, startsOfRanks(rows, ranking));
}

/** The same ranking from the other end. Blanks stay last. */
export function reversed({ codes, ranks, blankRank }: Ranking): Ranking {
  return {
    codes,
    blankRank,
    ranks: ranks.map((rank) => (rank === blankRank ? rank : blankRank - 1 - rank)),
  };
}

/** Splits rows, among which those of one rank stand together. It gallops, so a long run is cheap. */
export function runsOf(rows: Uint32Array, { codes, ranks }: Ranking): Uint32Array[] {
  const runs: Uint32Array[] = [];
  const rankAt = (i: number) => (i < rows.length ? ranks[codes[rows[i]!]!] : -1);
  for (let start = 0; start < rows.length;) {
    const rank = rankAt(start);
    let [last, step] = [start, 1];
    for (; rankAt(last + step) === rank; step *= 2) last += step;
    for (step >>= 1; step > 0; step >>= 1) if (rankAt(last + step) === rank) last += step;
    runs.push(rows.subarray(start, (start = last + 1)));
  }
  return runs;
}

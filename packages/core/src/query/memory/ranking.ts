import { isBlank } from '../../values/blank.ts';
import { createOrdering, identityOf, type ValueType } from '../../values/ordering.ts';
import type { Dictionary } from './dictionary.ts';
import { roughlyCollated } from './rough-collation.ts';
import { allRows, type Ranking } from './sort-rows.ts';

/** Ranks a dictionary's entries by their order. Ties share a rank. */
export function rankByOrder(
  { entries, codes }: Dictionary,
  valueType?: ValueType,
  locale?: string,
): Ranking {
  const ordering = createOrdering(valueType, locale);
  const values = entries.map((entry) => ordering.sortValueOf(entry));
  // Any sort compares each pair that ends up side by side, so it meets every tie.
  const isTied = new Uint8Array(entries.length);
  function compare(a: number, b: number): number {
    const order = ordering.compare(values[a]!, values[b]!);
    if (order === 0) isTied[a] = isTied[b] = 1;
    return order;
  }
  const filled = allRows(entries.length).filter((code) => values[code] !== undefined);
  const sorted = Array.from(locale ? roughlyCollated(filled, values) : filled).sort(compare);

  const ranks = new Uint32Array(entries.length);
  let blankRank = 0;
  sorted.forEach((code, i) => {
    if (i === 0 || !isTied[code] || compare(sorted[i - 1]!, code) !== 0) blankRank++;
    ranks[code] = blankRank - 1;
  });
  values.forEach((value, code) => value === undefined && (ranks[code] = blankRank));
  return { codes, ranks, blankRank };
}

/** A ranking in which the members of a group share a rank, with the first row of each group. */
export interface Identities extends Ranking {
  readonly firstRows: Uint32Array;
}

/** Ranks a dictionary's entries by the first appearance of their identity. */
export function rankByIdentity(
  { entries, codes, firstRows }: Dictionary,
  valueType?: ValueType,
): Identities {
  const rankByKey = new Map<string | number, number>();
  const firsts: number[] = [];
  const found = entries.map((entry, code) => {
    if (isBlank(entry)) return undefined;
    const identity = identityOf(entry, valueType);
    if (!rankByKey.has(identity)) rankByKey.set(identity, firsts.push(firstRows[code]!) - 1);
    return rankByKey.get(identity);
  });
  const ranks = new Uint32Array(found.map((rank) => rank ?? firsts.length));
  return { codes, ranks, blankRank: firsts.length, firstRows: new Uint32Array(firsts) };
}

/** Each record's rank as a key. NaN is blank. */
export function keysOf({ codes, ranks, blankRank }: Ranking): Float64Array {
  const keys = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    const rank = ranks[codes[row]!]!;
    keys[row] = rank === blankRank ? NaN : rank;
  }
  return keys;
}

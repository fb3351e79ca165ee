/** A row of cells, trimmed, with blank for an empty one. */
export type Row = readonly string[];

/** How far down the headings may be, and how many rows are looked at to find them. */
const MOST_TITLE_ROWS = 30;
export const SAMPLE_ROWS = 200;

export const usedWidthOf = (row: Row) => row.findLastIndex(Boolean) + 1;
const filledIn = (row: Row) => row.filter(Boolean).length;

/** An amount or a date, in any form. */
export const isFigure = (cell: string) =>
  /^[-+(−\p{Sc}]{0,2}\d[\d\s.,'/:-]*[)%\p{Sc}]?$/u.test(cell);

/** The most common number, and of equally common ones the greatest. */
export function modeOf(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || b - a)[0]?.[0] ?? 0;
}

/** Words, and after the first perhaps years. */
export function looksLikeHeadings(row: Row): boolean {
  return row.every((cell, i) => !isFigure(cell) || (i > 0 && /^(?:19|20)\d\d$/.test(cell)));
}

/**
 * The index of the row that holds the headings. Rows above it are a title only on good evidence, since
 * headings that are too few for their rows are a fault, and must not pass for a title.
 */
export function findHeader(rows: readonly Row[]): number {
  const first = rows.findIndex(usedWidthOf);
  const sample = rows.slice(first, first + SAMPLE_ROWS);
  const width = modeOf(sample.map(usedWidthOf).filter((used) => used > 1));
  const at = sample.findIndex((row) => usedWidthOf(row) >= width && filledIn(row) > 1);
  if (at <= 0 || at > MOST_TITLE_ROWS) return first;

  const [above, candidate, next] = [
    sample.slice(0, at),
    sample[at]!,
    sample.slice(at + 1).find(usedWidthOf),
  ];
  const isTitle =
    above.every((row) => filledIn(row) <= 1) ||
    filledIn(above.at(-1)!) === 0 ||
    !!next?.some((cell, i) => isFigure(cell) && candidate[i] && !isFigure(candidate[i]));
  return isTitle && looksLikeHeadings(candidate) ? first + at : first;
}

import { createOrdering } from '../../values/ordering.ts';
import type { SortDirection } from '../../query/query.ts';
import type { ReportRow } from '../report.ts';

/** A row of results, with the stretch of rows that it must stay in. */
interface Placed {
  readonly row: ReportRow;
  readonly section: string;
}

/**
 * Sorts the records between one break row and the next, each with its further multi-value rows. No
 * record leaves its group, so every subtotal stays beside the rows that it adds.
 */
export function sortWithinGroups<Item extends Placed>(
  items: readonly Item[],
  keys: readonly { valueOf(row: ReportRow): unknown; direction: SortDirection }[],
  locale: string,
): readonly Item[] {
  if (keys.length === 0) return items;
  const { sortValueOf, compare } = createOrdering(undefined, locale);
  const sorted: Item[] = [];
  let records: { values: ReturnType<typeof sortValueOf>[]; items: Item[] }[] = [];

  function closeGroup(): void {
    records.sort((first, second) =>
      keys.reduce((order, { direction }, i) => {
        const [a, b] = [first.values[i], second.values[i]];
        if (order !== 0 || a === undefined || b === undefined)
          return order || Number(a === undefined) - Number(b === undefined);
        return direction === 'asc' ? compare(a, b) : compare(b, a);
      }, 0),
    );
    for (const record of records) sorted.push(...record.items);
    records = [];
  }

  for (const item of items) {
    const { row, section } = item;
    if (row.kind === 'break' || section !== records[0]?.items[0]!.section) closeGroup();
    if (row.kind === 'break' || (row.continued && records.length === 0)) sorted.push(item);
    else if (row.continued) records.at(-1)!.items.push(item);
    else records.push({ values: keys.map((key) => sortValueOf(key.valueOf(row))), items: [item] });
  }
  closeGroup();
  return sorted;
}

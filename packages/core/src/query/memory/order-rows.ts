import { valueTypeOf, type GroupKey, type Query, type SortKey } from '../query.ts';
import type { ColumnLookup } from './column.ts';
import { sortByRanks, type Ranking } from './sort-rows.ts';

/** The rows in the order of the query's groups, and within those of its sort. */
export function orderRows(rows: Uint32Array, query: Query, columnOf: ColumnLookup): Uint32Array {
  const sortBy = (given: Uint32Array, { fieldName, direction }: SortKey) =>
    columnOf(fieldName).sort(given, direction, valueTypeOf(query, fieldName), query.locale);

  /** Ranks each group by where its foremost record stands. */
  function rankGroups({ fieldName, orderFieldName, direction }: GroupKey): Ranking {
    const { codes, ranks, blankRank, firstRows } = columnOf(fieldName).identities(
      valueTypeOf(query, fieldName),
    );
    const byValue = (given: Uint32Array) => sortBy(given, { fieldName, direction });
    const inOrder =
      orderFieldName === fieldName
        ? byValue(firstRows)
        : sortBy(byValue(rows), { fieldName: orderFieldName, direction });
    const positions = new Uint32Array(blankRank + 1).fill(blankRank);
    let count = 0;
    for (const row of inOrder) {
      const identity = ranks[codes[row]!]!;
      if (identity < blankRank && positions[identity] === blankRank) positions[identity] = count++;
    }
    return { codes, blankRank, ranks: ranks.map((identity) => positions[identity]!) };
  }

  const sorted = (query.sort ?? []).reduceRight(sortBy, rows);
  return (query.groups ?? []).reduceRight(
    (given, group) => sortByRanks(given, rankGroups(group)),
    sorted,
  );
}

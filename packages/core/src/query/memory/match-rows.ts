import type { Query } from '../query.ts';
import { createRowTest } from '../row-test.ts';
import type { ColumnLookup } from './column.ts';
import { allRows } from './sort-rows.ts';

/** The rows that meet the query's criteria and search, in the source's order. */
export function matchRows(rowCount: number, query: Query, columnOf: ColumnLookup): Uint32Array {
  if (!query.search && !query.criteria?.length) return allRows(rowCount);
  const passes = createRowTest(query, (fieldName, test) => columnOf(fieldName).rowTest(test));
  const matches = new Uint32Array(rowCount);
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    if (passes(row)) matches[count++] = row;
  }
  return matches.slice(0, count);
}

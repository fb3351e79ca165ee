import { valueTypeOf, type GroupKey, type Query } from '../query.ts';
import type { ColumnLookup } from './column.ts';
import { sortRows } from './sort-rows.ts';

/** For each record, the position of its group among all groups. NaN is the blank group. */
function groupPositions(group: GroupKey, query: Query, columnOf: ColumnLookup): Float64Array {
  const { fieldName, orderFieldName, direction } = group;
  const identities = columnOf(fieldName).identityKeys(valueTypeOf(query, fieldName));
  // Identities are numbered in order of first appearance.
  const firstRows: number[] = [];
  for (let row = 0; row < identities.length; row++) {
    if (identities[row] === firstRows.length) firstRows.push(row);
  }
  const order = columnOf(orderFieldName).orderKeys(
    valueTypeOf(query, orderFieldName),
    query.locale,
  );
  const positions = new Float64Array(firstRows.length);
  sortRows(Uint32Array.from(firstRows), order, direction).forEach((row, position) => {
    positions[identities[row]!] = position;
  });
  return identities.map((identity) => (Number.isNaN(identity) ? NaN : positions[identity]!));
}

/** The rows in the order of the query's groups, and within those of its sort. */
export function orderRows(rows: Uint32Array, query: Query, columnOf: ColumnLookup): Uint32Array {
  let ordered = rows;
  for (const { fieldName, direction } of (query.sort ?? []).toReversed()) {
    const keys = columnOf(fieldName).orderKeys(valueTypeOf(query, fieldName), query.locale);
    ordered = sortRows(ordered, keys, direction);
  }
  for (const group of (query.groups ?? []).toReversed()) {
    ordered = sortRows(ordered, groupPositions(group, query, columnOf), 'asc');
  }
  return ordered;
}

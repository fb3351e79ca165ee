import { folded } from '../../values/text.ts';
import { valueTypeOf, type Criterion, type Query, type Search } from '../query.ts';
import { createValueTest } from '../operators.ts';
import { createSearchTest } from '../search.ts';
import { Column, type ColumnLookup } from './column.ts';
import { flaggedRows, flagRows } from './pick-rows.ts';

/** Those of some rows that meet the query's criteria and search. It works a column at a time. */
export function matchRows(
  candidates: Uint32Array,
  rowCount: number,
  query: Query,
  columnOf: ColumnLookup,
): Uint32Array {
  function meeting(rows: Uint32Array, criterion: Criterion): Uint32Array {
    if ('all' in criterion) return criterion.all.reduce(meeting, rows);
    const flags = new Uint8Array(rowCount);
    if ('any' in criterion) {
      for (const part of criterion.any) flagRows(meeting(rows, part), flags);
    } else {
      const { fieldName, operator, values, ignoreCase } = criterion;
      const valueType = criterion.valueType ?? valueTypeOf(query, fieldName);
      columnOf(fieldName).flag(
        rows,
        createValueTest(operator, values, { valueType, ignoreCase }),
        flags,
      );
    }
    return flaggedRows(rows, flags);
  }

  function containing(rows: Uint32Array, search: Search): Uint32Array {
    const [test, flags] = [createSearchTest(search), new Uint8Array(rowCount)];
    const wanted = folded(search.text);
    const columns = search.fieldNames.map(columnOf).filter((column) => column.mayContain(wanted));
    Column.prepareForTests(columns);
    for (const column of columns) column.flag(rows, test, flags);
    return flaggedRows(rows, flags);
  }

  const rows = meeting(candidates, { all: query.criteria ?? [] });
  return query.search ? containing(rows, query.search) : rows;
}

import { createOrdering } from '../../values/ordering.ts';
import { fieldReader, readField, type DataRecord } from '../../values/record.ts';
import type { RecordChange } from '../live-records.ts';
import { valueTypeOf, type Query, type SortKey } from '../query.ts';
import { createRecordTest } from '../record-test.ts';
import { patchAmounts } from './amounts.ts';

/** A change at a row. `records` are as they stand after it. */
export interface RowChange extends RecordChange {
  readonly row: number;
  readonly records: readonly DataRecord[];
}

function changesField({ before, after }: RecordChange, fieldName: string): boolean {
  return !before || !after || !Object.is(readField(before, fieldName), readField(after, fieldName));
}

/** The order of two records by one sort key, as a column's sort gives it. */
function comparisonBy({ fieldName, direction }: SortKey, query: Query) {
  const read = fieldReader(fieldName);
  const { sortValueOf, compare } = createOrdering(valueTypeOf(query, fieldName), query.locale);
  return (first: DataRecord, second: DataRecord): number => {
    const [a, b] = [sortValueOf(read(first)), sortValueOf(read(second))];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    return direction === 'asc' ? compare(a, b) : compare(b, a);
  };
}

/** Closes the gap in place. The array keeps its room, for `withRow`. */
function withoutRow(rows: Uint32Array, row: number): Uint32Array {
  const at = rows.indexOf(row);
  return at < 0 ? rows : rows.copyWithin(at, at + 1).subarray(0, -1);
}

function withRow(rows: Uint32Array, { row, records }: RowChange, query: Query): Uint32Array {
  const comparisons = (query.sort ?? []).map((key) => comparisonBy(key, query));
  const comesBefore = (other: number) =>
    (comparisons.reduce((order, compare) => order || compare(records[other]!, records[row]!), 0) ||
      other - row) < 0;
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comesBefore(rows[middle]!)) low = middle + 1;
    else high = middle;
  }
  const hasRoom = rows.byteLength < rows.buffer.byteLength;
  const longer = hasRoom
    ? new Uint32Array(rows.buffer, 0, rows.length + 1)
    : new Uint32Array(rows.length + 1);
  if (!hasRoom) longer.set(rows);
  longer.copyWithin(low + 1, low)[low] = row;
  return longer;
}

/**
 * A query's rows after one record has changed, changed in place and not sorted again. Undefined if
 * they must be worked out afresh: the order of groups may rest on any record, matching or not.
 */
function patchRows(rows: Uint32Array, query: Query, change: RowChange): Uint32Array | undefined {
  const { row, before, after } = change;
  const { groups = [], sort = [] } = query;
  const passes = createRecordTest(query);
  const [wasIn, isIn] = [!!before && passes(before), !!after && passes(after)];
  const ordering = [...sort, ...groups]
    .map((key) => key.fieldName)
    .concat(groups.map((key) => key.orderFieldName));
  if (before && after && wasIn === isIn && !ordering.some((name) => changesField(change, name)))
    return rows;
  if (groups.length > 0) return undefined;

  const others = wasIn ? withoutRow(rows, row) : rows;
  if (!after) return others.map((other) => (other > row ? other - 1 : other));
  return isIn ? withRow(others, change, query) : others;
}

/** What brings a source's answers up to date after one change. */
export const PATCHER = { changesField, patchRows, patchAmounts };

export type Patcher = typeof PATCHER;

import { compareCodePoints } from '../../values/ordering.ts';
import { textOf } from '../../values/text.ts';
import { valueTypeOf, type Query, type SummaryRequest } from '../query.ts';
import type { Figure, Group, Summaries } from '../record-source.ts';
import { AGGREGATORS } from './aggregates.ts';
import type { ColumnLookup } from './column.ts';
import { runBoundaries } from './sort-rows.ts';

/** Splits rows by their keys. Few keys are expected, and many calls with few rows. */
function partition(rows: Uint32Array, keys: Float64Array): Uint32Array[] {
  const parts = new Map<number, number[]>();
  for (const row of rows) {
    const part = parts.get(keys[row]!);
    if (part) part.push(row);
    else parts.set(keys[row]!, [row]);
  }
  return [...parts.values()].map((part) => Uint32Array.from(part));
}

function figuresOf(
  request: SummaryRequest,
  rows: Uint32Array,
  query: Query,
  columnOf: ColumnLookup,
): Figure[] {
  const { fieldName, aggregate, perFieldName } = request;
  const column = columnOf(fieldName);
  const subject = { column, valueType: valueTypeOf(query, fieldName), locale: query.locale };
  const valueOf = (part: Uint32Array) => AGGREGATORS[aggregate](subject, part);
  if (perFieldName === undefined || rows.length === 0) return [{ value: valueOf(rows) }];

  const perColumn = columnOf(perFieldName);
  return partition(rows, perColumn.identityKeys('text'))
    .map((part) => ({ value: valueOf(part), per: perColumn.valueAt(part[0]!) }))
    .sort((a, b) => compareCodePoints(textOf(a.per), textOf(b.per)));
}

/** The query's summaries over some rows. */
export function summariseRows(rows: Uint32Array, query: Query, columnOf: ColumnLookup): Summaries {
  return (query.summaries ?? []).map((request) => figuresOf(request, rows, query, columnOf));
}

const NO_GROUPS: readonly Group[] = [];

/** The query's groups with their summaries, among rows that are in its order. */
export function groupRows(
  ordered: Uint32Array,
  query: Query,
  columnOf: ColumnLookup,
): readonly Group[] {
  const levels = (query.groups ?? []).map(({ fieldName }) => {
    const column = columnOf(fieldName);
    return { column, identities: column.identityKeys(valueTypeOf(query, fieldName)) };
  });

  function groupsAt(depth: number, rows: Uint32Array, offset: number): readonly Group[] {
    const level = levels[depth];
    if (!level) return NO_GROUPS;
    const boundaries = runBoundaries(rows, level.identities);
    return boundaries.slice(0, -1).map((start, i) => {
      const members = rows.subarray(start, boundaries[i + 1]);
      return {
        value: level.column.valueAt(members[0]!),
        start: offset + start,
        count: members.length,
        summaries: summariseRows(members, query, columnOf),
        groups: groupsAt(depth + 1, members, offset + start),
      };
    });
  }

  return groupsAt(0, ordered, 0);
}

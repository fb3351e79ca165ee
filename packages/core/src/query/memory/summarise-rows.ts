import { compareCodePoints } from '../../values/ordering.ts';
import { textOf } from '../../values/text.ts';
import { valueTypeOf, type Query, type SummaryRequest } from '../query.ts';
import type { Figure, Group, Summaries } from '../record-source.ts';
import { AGGREGATORS } from './aggregates.ts';
import type { ColumnLookup } from './column.ts';
import { runsOf, sortByRanks } from './sort-rows.ts';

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
  const identities = perColumn.identities('text');
  return runsOf(sortByRanks(rows, identities), identities)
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
    return { column, identities: column.identities(valueTypeOf(query, fieldName)) };
  });

  function groupsAt(depth: number, rows: Uint32Array): readonly Group[] {
    const level = levels[depth];
    if (!level) return NO_GROUPS;
    return runsOf(rows, level.identities).map((members) => {
      const start = (members.byteOffset - ordered.byteOffset) / ordered.BYTES_PER_ELEMENT;
      return {
        value: level.column.valueAt(members[0]!),
        start,
        count: members.length,
        summaries: summariseRows(members, query, columnOf),
        groups: groupsAt(depth + 1, members),
      };
    });
  }

  return groupsAt(0, ordered);
}

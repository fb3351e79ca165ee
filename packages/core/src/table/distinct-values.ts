import type { QueryValue } from '../query/query.ts';
import { isBlank } from '../values/blank.ts';
import { textOf } from '../values/text.ts';
import type { TableModel } from './model.ts';
import { valueTextOf } from './rows/group-row.ts';
import type { DistinctValue } from './table.ts';

function queryValueOf(value: unknown): QueryValue {
  if (isBlank(value)) return null;
  return typeof value === 'boolean' || Number.isFinite(value) ? (value as number) : textOf(value);
}

/** A column's own criteria are left out, so that the values they hide can be picked again. */
export async function distinctValuesOf(
  model: TableModel,
  fieldName: string,
): Promise<DistinctValue[]> {
  const { context, columns, filtering, sorting, known } = model;
  columns.require(fieldName);
  const others = filtering.state.filterCriteria.filter((it) => it.fieldName !== fieldName);
  const { groups } = await (context.remoteSource ?? known.source).query({
    ...(!context.isExternal && { search: filtering.query.search, criteria: others }),
    valueTypes: model.valueTypes,
    groups: [{ fieldName, orderFieldName: sorting.orderFieldOf(fieldName), direction: 'asc' }],
    locale: context.wording.locale,
    window: { start: 0, end: 0 },
  });
  return groups.map(({ value, count }) => ({
    value: queryValueOf(value),
    text: valueTextOf(fieldName, value, model),
    count,
  }));
}

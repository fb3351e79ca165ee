import { valueTypeOfColumn } from './columns.ts';
import type { TableModel } from './model.ts';
import type { CheckedColumn } from './options/column-spec.ts';
import { summarizationsOf } from './summaries/summary-plan.ts';
import type { ColumnView } from './view.ts';

function isAddedUp(column: CheckedColumn): boolean {
  const types = summarizationsOf(column).map((it) =>
    typeof it === 'object' ? it.summaryType : it,
  );
  return types.includes('sum') || types.includes('mean');
}

/** Every column in display order, with its part in the sort, the filter and the grouping. */
export function columnViewsOf(model: TableModel): ColumnView[] {
  const { columns, sorting, filtering, grouping } = model;
  const { sortSpec } = sorting;
  const { globalFilterTargetColumns, filterCriteria } = filtering.state;
  const { filterableFieldNames } = filtering;
  return columns.config.map(({ fieldName, visible, width: pixels, pinned }) => {
    const spec = columns.require(fieldName);
    const width = pixels === undefined ? spec.cssWidthValue : `${pixels}px`;
    const valueType = valueTypeOfColumn(spec) ?? (isAddedUp(spec) ? 'number' : undefined);
    const sortIndex = sortSpec.findIndex((key) => key.fieldName === fieldName);
    return {
      fieldName,
      label: columns.labelOf(fieldName),
      visible,
      ...(width && { width }),
      alignment: spec.horizontalAlignment ?? (valueType === 'number' ? 'end' : 'start'),
      ...(spec.className && { className: spec.className }),
      ...(pinned && { pinned }),
      ...(valueType && { valueType }),
      ...(spec.format && { format: spec.format }),
      sortable: sorting.isSortable(fieldName),
      ...(sortIndex >= 0 && { sortDirection: sortSpec[sortIndex]!.direction }),
      ...(sortIndex >= 0 && sortSpec.length > 1 && { sortPrecedence: sortIndex + 1 }),
      filterable: filterableFieldNames.includes(fieldName),
      searched: globalFilterTargetColumns.includes(fieldName),
      criteria: filterCriteria.filter((criterion) => criterion.fieldName === fieldName),
      grouped: grouping.fieldNames.includes(fieldName),
    };
  });
}

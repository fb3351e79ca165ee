import type { Range } from '../query/query.ts';
import { columnViewsOf } from './column-views.ts';
import { controlsOf } from './controls.ts';
import type { TableModel } from './model.ts';
import type { OutlineItem } from './rows/outline.ts';
import { RowBuilder } from './rows/row-builder.ts';
import { hasSameElements } from '../values/sameness.ts';
import { keep, memo } from './keeping.ts';
import { buildSummaryRows } from './summaries/summary-rows.ts';
import type { RowKey, SelectionExtent, TableView } from './view.ts';

/** The positions of the records on a page, those of its closed groups included. */
function recordRangeOf(items: readonly OutlineItem[], offset: number): Range {
  const rangeOf = (item: OutlineItem | undefined) => {
    if (!item) return { start: 0, end: 0 };
    return 'group' in item
      ? { start: item.group.start, end: item.group.start + item.group.count }
      : item;
  };
  const first = items.find((item) => !('group' in item) || !item.isOpen);
  return { start: offset + rangeOf(first).start, end: offset + rangeOf(items.at(-1)).end };
}

/** Turns the model into a view, and keeps each part that has not changed. */
export class ViewBuilder {
  readonly rows: RowBuilder;
  #earlier: TableView | undefined;
  #shownSource: unknown;
  readonly #summaryRows = memo<TableView['summaryRows']>();
  readonly #selection = memo<SelectionExtent>();

  constructor(private readonly model: TableModel) {
    this.rows = new RowBuilder(model);
  }

  build(): TableView {
    const earlier = this.#earlier;
    const entries = Object.entries(this.#compose()).map(
      ([name, part]) => [name, keep(earlier?.[name as keyof TableView], part)] as const,
    );
    const parts = entries.map(([, part]) => part as unknown);
    if (earlier && hasSameElements(Object.values(earlier), parts)) return earlier;
    return (this.#earlier = Object.fromEntries(entries) as unknown as TableView);
  }

  #compose(): TableView {
    const { model } = this;
    const { context, filtering, paging, external, matches } = model;
    const { chosen } = model.selecting;
    const isFiltered = Object.keys(filtering.query).length > 0;
    const allColumns = columnViewsOf(model).map((column) =>
      keep(
        this.#earlier?.allColumns.find(({ fieldName }) => fieldName === column.fieldName),
        column,
      ),
    );
    const rows = this.rows.build();
    const view: TableView = {
      columns: allColumns.filter((column) => column.visible),
      allColumns,
      ...(rows ?? { rows: [], rowStart: 0, rowCount: 0 }),
      summaryRows: rows ? this.#summaryRowsOf(isFiltered) : [],
      matchCount: model.matchCount,
      selectedCount: chosen.count,
      selection: this.#selection([chosen, matches], () =>
        chosen.extentOf(matches.unordered, matches.count),
      ),
      sortSpec: model.sorting.sortSpec,
      search: { text: filtering.text, caseSensitive: filtering.caseSensitive },
      filterCriteria: filtering.state.filterCriteria,
      isFiltered,
      groupByFieldNames: model.grouping.fieldNames,
      page: { index: paging.index, count: Math.max(model.pageCount, paging.index + 1) },
      ...(paging.size && { maxRecordsPerPage: paging.size }),
      recordRange: recordRangeOf(model.outline.items, external.firstPosition),
      status: external.status,
      ...(external.error && { error: external.error }),
      controls: controlsOf(model),
      locale: context.wording.locale,
    };
    if (!rows) return this.#waiting(view);
    this.#shownSource = context.remoteSource;
    return view;
  }

  /** While a remote source is asked, and after it fails, its last good rows stay with all that describes them. */
  #waiting(view: TableView): TableView {
    const { context, remote, known, selecting } = this.model;
    const { error } = remote;
    const waiting: TableView = {
      ...view,
      status: error === undefined ? 'loading' : 'failed',
      ...(error && { error }),
    };
    const last = this.#earlier;
    if (!last || this.#shownSource !== context.remoteSource) return waiting;
    const { rowStart, rowCount, summaryRows, matchCount, recordRange, groupByFieldNames } = last;
    const namesOf = ({ columns }: TableView) => columns.map(({ fieldName }) => fieldName);
    const isSelected = (key: RowKey) => selecting.chosen.flags[known.keys.rowOf(key)] === 1;
    return {
      ...waiting,
      ...{ rowStart, rowCount, summaryRows, matchCount, recordRange, groupByFieldNames },
      columns: hasSameElements(namesOf(view), namesOf(last)) ? view.columns : last.columns,
      rows: last.rows.map((row) =>
        row.kind === 'record' ? keep(row, { ...row, selected: isSelected(row.key) }) : row,
      ),
      page: { index: view.page.index, count: Math.max(last.page.count, view.page.count) },
    };
  }

  #summaryRowsOf(isFiltered: boolean): TableView['summaryRows'] {
    const { context, matches, summaryPlan, visibleColumns } = this.model;
    if (context.isExternal) return [];
    const { options, wording } = context;
    const hidesActions = isFiltered && !!options.suppressSummaryValueActionsWhenGlobalFilterActive;
    const covered = { summaries: matches.summaries, records: () => this.model.recordsOf() };
    return this.#summaryRows(
      [matches, summaryPlan, wording, options.summaryRowTitle, hidesActions],
      () => buildSummaryRows(visibleColumns, summaryPlan, covered, hidesActions, context),
    );
  }
}

import * as z from 'zod/mini';
import { validate } from '../errors/validate.ts';
import { applyState } from './apply-options.ts';
import type { TableEvents } from './events.ts';
import type { TableModel } from './model.ts';
import { readOptions } from './options/read-options.ts';
import type { Options } from './options/table-options.ts';
import type { TableActions } from './table.ts';
import type { ViewBuilder } from './view-builder.ts';
import type { RowKey } from './view.ts';

/** Has an event fire once the action is complete. */
export type Announce = <Name extends keyof TableEvents>(
  name: Name,
  detail: TableEvents[Name],
) => void;

function argument<Schema extends z.ZodMiniType>(schema: Schema, value: unknown, place: string) {
  return validate(schema, value, 'INVALID_ARGUMENT', [place]);
}

const widthSchema = z.optional(z.number());
const sideSchema = z.optional(z.enum(['start', 'end']));

/** What each action does to the model. The caller adds events, saving and the new view. */
export function userActions(
  model: TableModel,
  views: ViewBuilder,
  announce: Announce,
): TableActions {
  const { context, known, columns, sorting, filtering, grouping, paging, selecting, expansion } =
    model;

  /** Sets state as its option would, with the same checks. */
  const set =
    (name: keyof Options) =>
    (value: unknown): void =>
      applyState(model, readOptions({ [name]: value }, context.options).changes);

  function turnPage(turn: () => void): void {
    const { index, size } = paging;
    turn();
    const collapses = expansion.config?.autoCollapseExpandedContentRowsOnInternalPaginationAction;
    const hasTurned = paging.index !== index || paging.size !== size;
    if (collapses && hasTurned && !context.isExternal) expansion.keys = [];
  }

  function contentOf(key: RowKey) {
    // The rows that a remote table shows may be older than the records that it holds.
    const shown = context.remoteSource && views.build().rows.find((row) => row.key === key);
    const dataRecord =
      shown && 'record' in shown ? shown.record : known.records[known.keys.rowOf(key)];
    return dataRecord && { dataRecord, ...views.rows.contentBuilder(dataRecord) };
  }

  return {
    toggleSort: (fieldName, how) => sorting.toggle(fieldName, how),
    resetSortFrom: (fieldName) => sorting.resetFrom(fieldName),
    setSort: set('sortSpec'),

    setSearch: set('globalRecordFilterValue'),
    setSearchCaseSensitive: set('globalRecordFilterCaseSensitive'),
    toggleSearchColumn: (fieldName) => filtering.toggleTarget(fieldName),
    setFilterCriteria: set('filterCriteria'),
    clearFilters: () => filtering.clear(),

    setGrouping: set('groupByFieldNames'),
    toggleGroup(key) {
      if (typeof key !== 'string' || !grouping.find(key, model.matches.groups)) return;
      grouping.toggle(key);
      announce('groupExpansionChanged', { key, expanded: grouping.isOpen(key) });
    },
    setAllGroupsExpanded(expanded) {
      grouping.setAllOpen(argument(z.boolean(), expanded, 'setAllGroupsExpanded(expanded)'));
      announce('groupExpansionChanged', { expanded });
    },

    goToPage(index) {
      const wanted = argument(z.int(), index, 'goToPage(index)');
      turnPage(() => (paging.index = Math.min(wanted, model.lastPageIndex)));
    },
    setPageSize: (size) => turnPage(() => set('maxRecordsPerPage')(size)),

    toggleSelected(key) {
      const group = grouping.find(key, model.matches.groups);
      if (!group) selecting.toggle(key);
      else if (model.rowsOf(group).length === group.count)
        selecting.toggleRows(model.rowsOf(group));
    },
    selectRange: (key) => selecting.extendTo(key, model.matches),
    selectAll() {
      if (!context.remoteSource || model.remote.isAnswered)
        selecting.selectAll(model.matchQuery, model.matches.rows);
    },
    clearSelection: () => selecting.clear(),
    toggleExpanded: (key) => expansion.toggle(key),

    moveColumn: (name, index) => columns.move(name, argument(z.int(), index, 'moveColumn(index)')),
    resizeColumn: (name, width) =>
      columns.resize(name, argument(widthSchema, width, 'resizeColumn(width)')),
    pinColumn: (name, side) => columns.pin(name, argument(sideSchema, side, 'pinColumn(side)')),
    toggleColumnVisibility: (fieldName) => columns.toggleVisibility(fieldName),
    resetColumns: () => columns.reset(),

    triggerRecordAction(key, actionId) {
      const content = contentOf(key);
      if (!content?.actions.some((it) => it.actionId === actionId && it.enabled)) return;
      announce('recordLevelActionTriggered', { actionId, dataRecord: content.dataRecord });
    },
    triggerFieldAction(key, fieldName) {
      const content = contentOf(key);
      if (!content?.cells.some((it) => it.fieldName === fieldName && it.action?.enabled)) return;
      announce('fieldLevelActionTriggered', { fieldName, dataRecord: content.dataRecord });
    },
    triggerSummaryAction(rowIndex, fieldName) {
      const { summaryRows, columns: shown } = views.build();
      const cell = summaryRows[rowIndex]?.[shown.findIndex((it) => it.fieldName === fieldName)];
      if (cell?.actionId === undefined) return;
      const detail = { summaryValueActionId: cell.actionId, summaryValue: cell.text };
      announce('summaryCellValueActionInvoked', detail);
    },
  };
}

import type { Condition, Query, SortKey } from '../query/query.ts';
import type { RowKey } from './view.ts';

/** The selected records: by key, or after select-all, as the matches of a query less some. */
export type Selection =
  | { readonly keys: readonly RowKey[] }
  | { readonly query: Query; readonly except: readonly RowKey[] };

/** The search and the criteria. */
export interface FilterState {
  readonly globalRecordFilterValue: string;
  readonly globalRecordFilterCaseSensitive: boolean;
  readonly globalFilterTargetColumns: readonly string[];
  readonly filterCriteria: readonly Condition[];
}

/** What the user has made of one column. `width` is in pixels. */
export interface ColumnConfig {
  readonly fieldName: string;
  readonly visible: boolean;
  readonly width?: number | undefined;
  readonly pinned?: 'start' | 'end' | undefined;
}

/** A page that the host should fetch. It holds a sort or a filter only if the host supports them. */
export interface PageRequest extends Partial<FilterState> {
  readonly requestId: number;
  readonly pageIndex: number;
  readonly maxRecordsPerPage?: number;
  readonly sortSpec?: readonly SortKey[];
  /** The same request, with `sortFieldName` and `filterFieldName` applied. */
  readonly query: Query;
}

/** The detail of each event. All but the page request follow from a user's action alone. */
export interface TableEvents<Row = Record<string, unknown>> {
  recordSelectionChanged: {
    readonly selection: Selection;
    readonly selectedCount: number;
    /** Worked out when it is read, as is the list. */
    readonly selectedKeys: readonly RowKey[];
    readonly pipeSeparatedSelectedRecordKeysList: string;
  };
  sortChanged: { readonly sortSpec: readonly SortKey<keyof Row & string>[] };
  filterChanged: FilterState;
  pageChanged: { readonly pageIndex: number; readonly maxRecordsPerPage?: number };
  groupingChanged: { readonly groupByFieldNames: readonly (keyof Row & string)[] };
  columnsChanged: { readonly columns: readonly ColumnConfig[] };
  groupExpansionChanged: { readonly key?: string; readonly expanded: boolean };
  recordExpansionChanged: {
    readonly key: RowKey;
    readonly dataRecord: Row;
    readonly expanded: boolean;
  };
  recordLevelActionTriggered: { readonly actionId: string | number; readonly dataRecord: Row };
  fieldLevelActionTriggered: { readonly fieldName: keyof Row & string; readonly dataRecord: Row };
  summaryCellValueActionInvoked: {
    readonly summaryValueActionId: string | number;
    readonly summaryValue: string;
  };
  recordsForTablePageRequested: PageRequest;
}

export type EventName = keyof TableEvents;

export const EVENT_NAMES = [
  'recordSelectionChanged',
  'sortChanged',
  'filterChanged',
  'pageChanged',
  'groupingChanged',
  'columnsChanged',
  'groupExpansionChanged',
  'recordExpansionChanged',
  'recordLevelActionTriggered',
  'fieldLevelActionTriggered',
  'summaryCellValueActionInvoked',
  'recordsForTablePageRequested',
] as const satisfies readonly EventName[];

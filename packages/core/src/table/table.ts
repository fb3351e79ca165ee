import type { QueryValue, SortKey } from '../query/query.ts';
import type { Selection, TableEvents } from './events.ts';
import type { TableExport } from './export-rows.ts';
import type { FieldName, FilterCriterion } from './options/schema-parts.ts';
import type { TableOptions } from './options/table-options.ts';
import type { RowKey, TableView } from './view.ts';

/** One of a column's values, and how many records have it. */
export interface DistinctValue {
  /** For an `IN` criterion. Null stands for all blanks. */
  readonly value: QueryValue;
  readonly text: string;
  readonly count: number;
}

/** The answer to a page request. */
export interface TablePage<Row = Record<string, unknown>> {
  readonly requestId: number;
  readonly dataRecords: readonly Row[];
  /** Absent: the page that was asked for. */
  readonly pageIndex?: number;
  /** How many records match, on all pages. */
  readonly totalRecordCount: number;
}

/** What a user can do. Each method fires its events and saves the settings. */
export interface TableActions<Row = Record<string, unknown>> {
  /** Takes a column one step through its sort cycle. `append` keeps the other columns' sorts. */
  toggleSort(fieldName: FieldName<Row>, how?: { append?: boolean; reverse?: boolean }): void;
  /** Unsorts a column, and those that were sorted after it. */
  resetSortFrom(fieldName: FieldName<Row>): void;
  setSort(sortSpec: readonly SortKey<FieldName<Row>>[]): void;
  setSearch(text: string): void;
  setSearchCaseSensitive(caseSensitive: boolean): void;
  /** Takes a column into the search, or out of it. */
  toggleSearchColumn(fieldName: FieldName<Row>): void;
  setFilterCriteria(criteria: readonly FilterCriterion<Row>[]): void;
  /** Removes the search text and all criteria. */
  clearFilters(): void;
  setGrouping(fieldNames: readonly FieldName<Row>[]): void;
  toggleGroup(key: RowKey): void;
  setAllGroupsExpanded(expanded: boolean): void;
  /** Pages count from 0. An index past either end goes to that end. */
  goToPage(index: number): void;
  /** Keeps the page's first record in view. Undefined turns paging off. */
  setPageSize(maxRecordsPerPage: number | undefined): void;
  /** Takes a record's key or, in `multi` mode, a group's. */
  toggleSelected(key: RowKey): void;
  /** Adds the records from the one last toggled to this one. */
  selectRange(key: RowKey): void;
  /** Selects the matches on every page, and only those. */
  selectAll(): void;
  clearSelection(): void;
  toggleExpanded(key: RowKey): void;
  /** Moves a column to an index among the visible ones. */
  moveColumn(fieldName: FieldName<Row>, index: number): void;
  /** Sets a width in pixels. Undefined goes back to the spec's. */
  resizeColumn(fieldName: FieldName<Row>, width: number | undefined): void;
  pinColumn(fieldName: FieldName<Row>, side: 'start' | 'end' | undefined): void;
  /** The last visible column stays. */
  toggleColumnVisibility(fieldName: FieldName<Row>): void;
  /** Goes back to the spec's order, widths, pins and visibility. */
  resetColumns(): void;
  triggerRecordAction(key: RowKey, actionId: string | number): void;
  triggerFieldAction(key: RowKey, fieldName: FieldName<Row>): void;
  triggerSummaryAction(rowIndex: number, fieldName: FieldName<Row>): void;
}

/** A table without markup. Its methods can be passed around unbound. */
export interface Table<Row = Record<string, unknown>> extends TableActions<Row> {
  /** The same object until something changes. */
  getView(): TableView<Row>;
  /** Calls the listener after each change of the view. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Calls the listener with the detail of each such event. Returns a function that stops it. */
  on<Name extends keyof TableEvents>(
    event: Name,
    listener: (detail: TableEvents<Row>[Name]) => void,
  ): () => void;
  /** Replaces the options given, each as a whole. Invalid ones throw and change nothing. */
  update(options: Partial<TableOptions<Row>>): void;
  /** Reads the records afresh, or asks for the external page again. */
  refresh(): void;
  /** Answers a page request. An outdated `requestId` is ignored. */
  showTablePage(page: TablePage<Row>): void;
  /** Reports that a page request failed. An outdated `requestId` is ignored. */
  showTablePageError(failure: { requestId: number; message?: string }): void;
  /** In ascending order: numbers, then strings. */
  getSelectedKeys(): RowKey[];
  getSelection(): Selection;
  getPipeSeparatedSelectedRecordKeysList(): string;
  /** A column's values in order, among the records that the other filters let through. */
  getDistinctValues(fieldName: FieldName<Row>): Promise<DistinctValue[]>;
  /** The visible columns of all matches, in order, with CRLF line ends. */
  toCsv(how?: { selectedOnly?: boolean; delimiter?: ',' | ';' | '\t' }): string;
  /** All matches with their groups and summaries, unformatted, for a file of your own. */
  exportRows(): TableExport;
  /** Asks the `translationProvider`, for the texts of your own markup. */
  translate(lookupKey: string, defaultValue: string): string;
  /** Drops all listeners, and ignores results that are still on their way. */
  destroy(): void;
}

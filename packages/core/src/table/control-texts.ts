import { CONTENT_TEXTS } from './texts.ts';

/** The texts of a renderer's controls. `{name}` in a text stands for a value. */
const CONTROL_TEXTS = {
  callbackFailed: 'This could not be worked out',
  loadFailed: 'The records could not be loaded',
  copyFailed: 'Not all selected rows are loaded, so none were copied',
  exportFailed: 'The export failed',
  retry: 'Try again',
  noRecords: 'No records',
  noMatches: 'No records match',
  clearFilters: 'Clear filters',

  table: 'Records',
  search: 'Search',
  clearSearch: 'Clear search',
  matchCase: 'Match case',
  searchIn: 'Search in',
  columns: 'Columns',
  matchCount: 'Matches: {count}',
  downloadCsv: 'Download CSV',
  selector: 'Selection',
  selectAll: 'Select all',
  selectRow: 'Select {name}',
  selectedCount: 'Selected: {count}',
  copied: 'Rows copied: {count}',
  actions: 'Actions',
  moreActions: 'More actions',
  continued: 'continued',
  printLimit: 'Only {count} of {total} rows are printed.',

  pagination: 'Pages',
  rowsPerPage: 'Rows per page',
  recordRange: '{first}–{last} of {total}',
  pageOf: 'Page {page} of {count}',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',

  sortBy: 'Sort by {column}',
  sortedBy: 'Sorted by {sort}',
  unsorted: 'Not sorted',
  ascending: '{column}, ascending',
  descending: '{column}, descending',
  resetSortFrom: 'Sort level {level}: clear from here',
  columnMenu: 'Options for {column}',
  sortAscending: 'Sort ascending',
  sortDescending: 'Sort descending',
  clearSort: 'Clear sort',
  filter: 'Filter…',
  groupBy: 'Group by this column',
  ungroup: 'Stop grouping by this column',
  groupedBy: 'Grouped by {column}',
  expandGroups: 'Expand all groups',
  collapseGroups: 'Collapse all groups',
  pinStart: 'Pin to start',
  pinEnd: 'Pin to end',
  unpin: 'Unpin',
  moveEarlier: 'Move toward start',
  moveLater: 'Move toward end',
  columnMoved: '{column} is column {position} of {count}',
  columnResized: '{column} is {width} pixels wide',
  hideColumn: 'Hide column',
  resetColumns: 'Reset columns',
  remove: 'Remove: {name}',

  filterBy: 'Filter by {column}',
  condition: 'Condition',
  value: 'Value',
  from: 'From',
  to: 'To',
  findValue: 'Find a value',
  moreValues: 'Not shown: {count}. Type to narrow the list.',
  apply: 'Apply',
  clear: 'Clear',
  isBlank: 'is blank',
  isNotBlank: 'is not blank',
  IN: 'is one of',
  EQ: 'equals',
  NE: 'does not equal',
  GT: 'is above',
  GE: 'is at least',
  LT: 'is below',
  LE: 'is at most',
  RG: 'is between',
  NR: 'is not between',
  LK: 'is like',
  UL: 'is not like',
  CT: 'contains',
  NC: 'does not contain',
  BW: 'begins with',
  EW: 'ends with',
  DNBW: 'does not begin with',
  DNEW: 'does not end with',
} as const;

export type TextName = keyof typeof CONTENT_TEXTS | keyof typeof CONTROL_TEXTS;

/** Every text of a table, as `translate` gives it. */
export function tableTextsOf(
  translate: (lookupKey: string, defaultValue: string) => string,
): Readonly<Record<TextName, string>> {
  const entries = Object.entries({ ...CONTENT_TEXTS, ...CONTROL_TEXTS });
  return Object.fromEntries(
    entries.map(([name, text]) => [name, translate(`tallygrid.${name}`, text)]),
  ) as Record<TextName, string>;
}

/** Puts values in the place of each `{name}`. */
export function fillText(text: string, values: Readonly<Record<string, string>>): string {
  return text.replace(/\{(\w+)\}/g, (mark, name: string) =>
    Object.hasOwn(values, name) ? values[name]! : mark,
  );
}

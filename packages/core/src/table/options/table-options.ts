import * as z from 'zod/mini';
import type { SortKey } from '../../query/query.ts';
import { isRecordSource, type RecordSource } from '../../query/record-source.ts';
import type { TableWarning } from '../warnings.ts';
import {
  callback,
  criterion,
  decimals,
  flag,
  identifier,
  listOf,
  maybeTranslatable,
  name,
  opaque,
  records,
  sortKey,
  TEXT_VARIANTS,
  type FieldName,
  type FilterCriterion,
} from './schema-parts.ts';
import { tableSpecSchema, type TableSpec } from './table-spec.ts';

/** Where settings are kept. `localStorage` is one. */
export interface SettingsStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): unknown;
}

function isStorage(value: unknown): boolean {
  const storage = value as Partial<SettingsStorage> | null;
  return typeof storage?.getItem === 'function' && typeof storage.setItem === 'function';
}

function isLocale(value: unknown): boolean {
  try {
    return typeof value === 'string' && Intl.getCanonicalLocales(value).length === 1;
  } catch {
    return false;
  }
}

const pageSize = opaque<number | string>(
  (value) => ['number', 'string'].includes(typeof value) && /^\s*[1-9]\d*\s*$/.test(String(value)),
  'a whole number above 0',
);

const index = z.int().check(z.gte(0));
const pagingSource = z.optional(z.enum(['internal', 'external']));

export const tableOptionsSchema = z.strictObject({
  tableSpec: tableSpecSchema,
  dataRecords: z.optional(records),
  recordSource: z.optional(opaque<RecordSource>(isRecordSource, 'a record source')),

  /** Absent: `single`. Without a primary key it is always `none`. */
  recordSelectionMode: z.optional(z.enum(['single', 'multi', 'none'])),
  /** Sets the selection. */
  selectedRecordKeys: z.optional(listOf(identifier)),
  /** Sets the selection from text such as `a|b`. */
  pipeSeparatedSelectedRecordKeysList: z.optional(z.string()),
  showRecordSelectorColumn: flag,
  hideSelectAllRecordsCheckbox: flag,

  sortSpec: z.optional(listOf(sortKey)),
  includeUnsortedInColumnSortStateCycle: flag,
  multiColumnSortDisabled: flag,

  /** The search text. */
  globalRecordFilterValue: z.optional(z.string()),
  globalRecordFilterCaseSensitive: flag,
  globalFilterTargetColumns: z.optional(listOf(name)),
  /** Searches as the user types, and not only on Enter. */
  globalRecordFilterLiveUpdate: flag,
  showGlobalRecordFilterToolbar: flag,
  showGlobalFilterCaseSensitivityControl: flag,
  showGlobalFilterColumnSelector: flag,
  /** Flex Table's spelling of `showGlobalFilterColumnVisibilitySelector`. */
  showGlobalFilterColumnVisiblitySelector: flag,
  showGlobalFilterColumnVisibilitySelector: flag,
  filterCriteria: z.optional(listOf(criterion)),
  groupByFieldNames: z.optional(listOf(name)),

  /** Absent: unpaged. */
  maxRecordsPerPage: z.optional(pageSize),
  /** Sets the page, counted from 0. */
  pageIndex: z.optional(index),
  /** With `external`, the table fires `recordsForTablePageRequested` for each page. */
  pagedRecordsSource: pagingSource,
  /** Another name for `pagedRecordsSource`. */
  pagedDataSource: pagingSource,
  externalPagingImplSupportsFiltering: flag,
  externalPagingImplSupportsSorting: flag,
  /** Builds only these rows of the page, up to but not including `end`. */
  viewport: z.optional(z.strictObject({ start: index, end: index })),

  summaryRowTitle: z.optional(maybeTranslatable),
  suppressSummaryValueActionsWhenGlobalFilterActive: flag,
  columnDragDisabled: flag,
  columnResizeDisabled: flag,
  topAlignBodyRows: flag,
  fixedHeaders: flag,
  bodyCellTextVariant: z.optional(z.enum(TEXT_VARIANTS)),

  /** For collation and formats. Absent: `en`. */
  locale: z.optional(opaque<string>(isLocale, 'a locale such as "en" or "de-CH"')),
  /** Decimals by currency code, in place of those of ISO 4217. */
  currencyDecimals: z.optional(
    opaque<Record<string, number>>(
      (value) =>
        value === Object(value) &&
        Object.values(value as object).every((it) => decimals.safeParse(it).success),
      'from 0 to 20 decimals for each currency code',
    ),
  ),
  /** Gives the text for a lookup key, or undefined to keep the default. */
  translationProvider: z.optional(callback<(lookupKey: string) => string | null | undefined>()),
  /** Makes HTML from records safe. Without it, such HTML is escaped. */
  sanitizeHtml: z.optional(callback<(html: string) => string>()),
  /** Null turns saving off, also in a renderer. */
  settingsStorage: z.nullish(
    opaque<SettingsStorage>(isStorage, 'an object with getItem and setItem'),
  ),
  /** Hears what the table tolerated. Absent: `console.warn`. */
  onWarning: z.optional(callback<(warning: TableWarning) => void>()),
});

interface TypedOptions<Row> {
  readonly tableSpec: TableSpec<Row>;
  /** Records apart from the spec. They replace `tableSpec.dataRecords`. */
  readonly dataRecords?: readonly Row[];
  /** A record file or another source, in place of any `dataRecords`. */
  readonly recordSource?: RecordSource<Row>;
  /** Sets the sort, with the most significant field first. */
  readonly sortSpec?: readonly SortKey<FieldName<NoInfer<Row>>>[];
  /** The columns to search. Absent: all that are filterable. */
  readonly globalFilterTargetColumns?: readonly FieldName<NoInfer<Row>>[];
  /** Sets the criteria that a record must all meet. */
  readonly filterCriteria?: readonly FilterCriterion<NoInfer<Row>>[];
  /** Sets the grouping, with the outermost field first. */
  readonly groupByFieldNames?: readonly FieldName<NoInfer<Row>>[];
}

/** Everything that a table is made from. */
export interface TableOptions<Row = Record<string, unknown>>
  extends
    Readonly<Omit<z.input<typeof tableOptionsSchema>, keyof TypedOptions<unknown>>>,
    TypedOptions<Row> {}

/** Options as the schema reads them. */
export type Options = z.output<typeof tableOptionsSchema>;

export const OPTION_NAMES = Object.keys(tableOptionsSchema.shape) as (keyof Options)[];

/** The options that are true or false. */
export const FLAG_NAMES = OPTION_NAMES.filter((name) => tableOptionsSchema.shape[name] === flag);

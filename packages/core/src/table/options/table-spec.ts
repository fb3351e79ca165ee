import * as z from 'zod/mini';
import type { SortKey } from '../../query/query.ts';
import { columnSpecSchema, type ColumnSpec, type CustomSummary } from './column-spec.ts';
import {
  alignment,
  callback,
  flag,
  identifier,
  listOf,
  maybeTranslatable,
  name,
  opaque,
  optionalName,
  recordCondition,
  records,
  TEXT_VARIANTS,
  type FieldName,
  type MaybeTranslatable,
  type Overlay,
  type RecordCondition,
} from './schema-parts.ts';

const actionSpec = z.strictObject({
  actionId: identifier,
  /** Absent: the `actionId`. */
  title: z.optional(maybeTranslatable),
  icon: optionalName,
  /** Absent: `icon` if there is one, and otherwise `link`. */
  presentationStyle: z.optional(z.enum(['icon', 'link', 'menu'])),
  visibleWhen: recordCondition,
  enabledWhen: recordCondition,
});

/** An action that each record offers. It fires `recordLevelActionTriggered`. */
export type RecordActionSpec<Row = Record<string, unknown>> = Overlay<
  typeof actionSpec,
  { visibleWhen?: RecordCondition<Row>; enabledWhen?: RecordCondition<Row> }
>;

const contentSource = z.union([name, callback<(record: object) => unknown>(), z.literal(true)]);

type Content = string | null | undefined;

/** A field, a function, or `true` where the host's own markup fills the row. */
type ContentSource<Row> = FieldName<Row> | ((record: Row) => Content | Promise<Content>) | true;

const millis = opaque<number | string>(
  (value) => ['number', 'string'].includes(typeof value) && !Number.isNaN(Number(value)),
  'a number of milliseconds, or Infinity',
  { type: ['number', 'string'] },
);

const height = opaque<number | string>(
  (value) =>
    ['number', 'string'].includes(typeof value) &&
    /^(?:unset|(?=[\d.]*[1-9])\d*\.?\d+[a-z]*)$/i.test(String(value).trim()),
  'a number of pixels, a positive CSS length other than a percentage, or "unset"',
  { type: ['number', 'string'] },
);

const expansionConfig = z.strictObject({
  expandableContentSource: contentSource,
  actionTitleExpand: z.optional(maybeTranslatable),
  actionTitleCollapse: z.optional(maybeTranslatable),
  expandCollapseActionPresentationStyle: z.optional(z.enum(['icon', 'menu'])),
  expandCollapseActionPosition: z.optional(z.enum(['start', 'end'])),
  whereExpandableContentFromFieldBlank: z.optional(
    z.enum(['disableExpander', 'showNoContentAvailableMessageOnExpand']),
  ),
  noContentAvailableMessage: z.optional(maybeTranslatable),
  recordExpansionMode: z.optional(z.enum(['single', 'multi'])),
  allowTableWidthGrowthOnExpand: flag,
  plainHtmlTextVariantOption: z.optional(
    z.enum(['none', 'useBodyCellTextVariant', ...TEXT_VARIANTS]),
  ),
  expandableContentHorizontalAlignment: z.optional(alignment),
  maxExpandedContentHeightBeforeVertScrollbarShown: z.optional(height),
  cacheLifetimeMillisForFunctionSourcedExpandableContent: z.optional(millis),
  expandableContentCacheDebug: flag,
  autoCollapseExpandedContentRowsOnInternalPaginationAction: flag,
});

/** Where detail rows come from, and how they behave. */
export type ExpandableRecordContent<Row = Record<string, unknown>> =
  | ContentSource<Row>
  | Overlay<typeof expansionConfig, { expandableContentSource: ContentSource<Row> }>;

export const SETTING_TYPES = [
  'columnConfig',
  'globalFilterText',
  'globalFilterCaseSensitivity',
  'globalFilterTargetColumns',
  'maxRecordsPerPage',
  'sortSpec',
  'filterCriteria',
  'groupByFieldNames',
] as const;

export const tableSpecSchema = z.strictObject({
  columnSpecs: listOf(columnSpecSchema),
  dataRecords: z.optional(records),
  primaryKeyFieldName: optionalName,
  /** Absent: both strings and numbers are keys. */
  primaryKeyValueType: z.optional(z.enum(['string', 'number'])),
  recordLevelActionSpecs: z.optional(listOf(actionSpec)),
  expandableRecordContent: z.optional(z.union([contentSource, expansionConfig])),
  recordGroupAnnotationFunction:
    z.optional(callback<(records: object[], sortSpec: readonly SortKey[]) => unknown>()),
  rowClassNameGenerator: z.optional(callback<(record: object) => unknown>()),
  summaryRowsGeneratorFunction:
    z.optional(callback<(columnSpecs: object[], records: object[]) => unknown>()),
  /** Where the user's settings are saved in `settingsStorage`. */
  userSettingsLocalStorageKey: optionalName,
  /** Absent: all of them. */
  restorableUserModifiableSettingTypes: z.optional(listOf(z.enum(SETTING_TYPES))),
});

interface TypedMembers<Row> {
  readonly columnSpecs: readonly ColumnSpec<NoInfer<Row>>[];
  /** The table never changes them. Replace a record to change it. */
  readonly dataRecords?: readonly Row[];
  /** The field that tells records apart. Selection needs it. */
  readonly primaryKeyFieldName?: FieldName<NoInfer<Row>>;
  readonly recordLevelActionSpecs?: readonly RecordActionSpec<NoInfer<Row>>[];
  readonly expandableRecordContent?: ExpandableRecordContent<NoInfer<Row>>;
  /** In a sorted table, gives text rows to put before the page's records, by their index. */
  readonly recordGroupAnnotationFunction?: (
    records: NoInfer<Row>[],
    sortSpec: readonly SortKey[],
  ) => ReadonlyMap<number, MaybeTranslatable> | null | undefined;
  /** Gives a CSS class for a record's row. */
  readonly rowClassNameGenerator?: (record: NoInfer<Row>) => string | false | null | undefined;
  /** Gives all the summary rows, with one cell for each visible column. */
  readonly summaryRowsGeneratorFunction?: (
    displayOrderedColumnSpecs: ColumnSpec<NoInfer<Row>>[],
    records: NoInfer<Row>[],
  ) => readonly (readonly (CustomSummary | null | undefined)[])[];
}

/** A table's columns, and what its records offer. */
export interface TableSpec<Row = Record<string, unknown>>
  extends
    Readonly<Omit<z.input<typeof tableSpecSchema>, keyof TypedMembers<unknown>>>,
    TypedMembers<Row> {}

export type CheckedAction = z.output<typeof actionSpec>;
export type ExpansionConfig = z.output<typeof expansionConfig>;

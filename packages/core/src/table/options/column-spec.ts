import * as z from 'zod/mini';
import { AGGREGATES } from '../../query/query.ts';
import { VALUE_TYPES } from '../../values/ordering.ts';
import {
  alignment,
  callback,
  decimals,
  flag,
  identifier,
  listOf,
  maybeTranslatable,
  name,
  optionalName,
  recordCondition,
  translatable,
  type FieldName,
  type Overlay,
  type RecordCondition,
} from './schema-parts.ts';

const numberFormat = z.strictObject({
  /** A percent shows 0.25 as 25%. */
  type: z.enum(['number', 'percent']),
  /** Absent: as many as the value has. */
  decimals: z.optional(decimals),
  useGrouping: flag,
});

const currencyFormat = z.strictObject({
  type: z.literal('currency'),
  /** An ISO 4217 code for the whole column. */
  currency: z.optional(name),
  /** The field that holds each record's currency. */
  currencyFieldName: z.optional(name),
  currencyDisplay: z.optional(z.enum(['symbol', 'narrowSymbol', 'code', 'name', 'none'])),
  currencySign: z.optional(z.enum(['standard', 'accounting'])),
  /** Absent: the currency's own. */
  decimals: z.optional(decimals),
  useGrouping: flag,
});

const dateFormat = z.strictObject({
  type: z.literal('date'),
  dateStyle: z.optional(z.enum(['short', 'medium', 'long', 'full'])),
});

const format = z.discriminatedUnion('type', [numberFormat, currencyFormat, dateFormat]);

/** How a column's values are written, in the table's locale. */
export type ColumnFormat<Row = Record<string, unknown>> =
  | z.input<typeof numberFormat | typeof dateFormat>
  | Overlay<typeof currencyFormat, { currencyFieldName?: FieldName<Row> }>;

const summaryType = z.enum([...AGGREGATES, 'blank']);

const summarySpec = z.strictObject({
  summaryType,
  /** Empty text removes the label. */
  summaryValueLabel: z.optional(maybeTranslatable),
  summarizableValueFieldName: optionalName,
  /** `value` is a JS number, or the field's own value if it is not one. `exact` loses no digit. */
  summaryValueFormatter:
    z.optional(
      callback<(value: number, details: { exact: string; currency?: string }) => string>(),
    ),
  /** Makes the value a link that fires `summaryCellValueActionInvoked`. */
  summaryValueActionId: z.optional(identifier),
});

export const customSummarySchema = z.object({
  label: z.nullish(maybeTranslatable),
  value: z.nullish(
    z.custom<string | number | bigint>(
      (value) => ['string', 'number', 'bigint'].includes(typeof value),
      'text or a number',
    ),
  ),
  inlineValueStyle: z.nullish(z.string()),
  summaryValueActionId: z.nullish(identifier),
});

/** A summary cell that the host works out. */
export type CustomSummary = z.input<typeof customSummarySchema>;

const summarization = z.union([
  summaryType,
  callback<(records: object[]) => unknown>(),
  summarySpec,
]);

/** One summary cell of a column. */
export type Summarization<Row = Record<string, unknown>> =
  | z.input<typeof summaryType>
  | ((records: Row[]) => CustomSummary | null | undefined)
  | Overlay<typeof summarySpec, { summarizableValueFieldName?: FieldName<Row> }>;

export const iconSpecSchema = z.object({ icon: name, color: optionalName, title: optionalName });
export const colorSpecSchema = z.object({ color: optionalName, backgroundColor: optionalName });

/** An icon in place of a cell's text. `title` is what it stands for. */
export type IconSpec = z.output<typeof iconSpecSchema>;
/** CSS colours for one cell. */
export type ColorSpec = z.output<typeof colorSpecSchema>;

const tooltipStyle = z.optional(
  z.strictObject({ maxWidth: optionalName, whiteSpace: optionalName }),
);

const tooltipSpec = z.strictObject({
  contentTemplate: z.optional(maybeTranslatable),
  cssStylePropValues: tooltipStyle,
  /** Another name for `cssStylePropValues`. */
  cssStyleProperties: tooltipStyle,
});

export const columnSpecSchema = z.strictObject({
  fieldName: name,
  /** Absent: the field's name. */
  label: z.optional(maybeTranslatable),
  /** How values compare. Absent: as `format` implies, or else each value decides for itself. */
  valueType: z.optional(z.enum(VALUE_TYPES)),
  format: z.optional(format),
  /** A CSS width, such as `12rem`. */
  cssWidthValue: optionalName,
  /** Absent: `end` for numbers, and otherwise `start`. */
  horizontalAlignment: z.optional(alignment),
  /** Keeps the column in view at one side. */
  pinned: z.optional(z.enum(['start', 'end'])),
  /** A CSS class for its heading and its cells. */
  className: optionalName,
  visibleByDefault: flag,
  sortable: flag,
  sortFieldName: optionalName,
  filterable: flag,
  filterFieldName: optionalName,
  csvFieldName: optionalName,
  /** Shows the value as sanitised HTML. */
  renderFieldValueAsHtml: flag,
  /** Makes the value a button that fires `fieldLevelActionTriggered`. */
  renderFieldValueAsAction: flag,
  fieldActionVisibleWhen: recordCondition,
  fieldActionEnabledWhen: recordCondition,
  dataCellIconSpecGenerator: z.optional(callback<(record: object, fieldName: string) => unknown>()),
  textCellColorSpecGenerator:
    z.optional(callback<(record: object, fieldName: string) => unknown>()),
  /** Text in which `@{fieldName}` stands for a field of the record. */
  dataValueTooltipTemplate: z.optional(z.union([z.string(), translatable, tooltipSpec])),
  columnValueSummarization: z.optional(z.union([summarization, listOf(summarization)])),
});

/** One column of a table. */
export type ColumnSpec<Row = Record<string, unknown>> = Overlay<
  typeof columnSpecSchema,
  {
    fieldName: FieldName<Row>;
    /** How values are written. Absent: as given. */
    format?: ColumnFormat<Row>;
    /** The field to sort by in place of `fieldName`. */
    sortFieldName?: FieldName<Row>;
    /** The field to search in place of `fieldName`. */
    filterFieldName?: FieldName<Row>;
    /** The field to export, before `filterFieldName` and `fieldName`. */
    csvFieldName?: FieldName<Row>;
    /** Where this fails, the value is plain text. */
    fieldActionVisibleWhen?: RecordCondition<Row>;
    /** Where this fails, the action is disabled. */
    fieldActionEnabledWhen?: RecordCondition<Row>;
    /** Gives an icon to show in place of the value. */
    dataCellIconSpecGenerator?: (record: Row, fieldName: string) => IconSpec | null | undefined;
    /** Gives the colours of a cell that has no icon. */
    textCellColorSpecGenerator?: (record: Row, fieldName: string) => ColorSpec | null | undefined;
    /** One summary, or one for each summary row. The first also gives the subtotals. */
    columnValueSummarization?: Summarization<Row> | readonly Summarization<Row>[];
  }
>;

export type CheckedColumn = z.output<typeof columnSpecSchema>;
export type CheckedFormat = z.output<typeof format>;
export type CheckedSummarization = z.output<typeof summarization>;
export type CheckedSummarySpec = z.output<typeof summarySpec>;

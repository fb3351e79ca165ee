import type { Condition, SortDirection, SortKey } from '../query/query.ts';
import type { ValueType } from '../values/ordering.ts';
import type { ColorSpec, ColumnFormat, IconSpec } from './options/column-spec.ts';
import type { TEXT_VARIANTS } from './options/schema-parts.ts';

/** A record's primary key. Rows that have none get a string that no record can have. */
export type RowKey = string | number;

/** How many of some records are selected. */
export type SelectionExtent = 'none' | 'some' | 'all';

type Alignment = 'start' | 'center' | 'end';
type TextVariant = (typeof TEXT_VARIANTS)[number];

/** One data column as it stands. */
export interface ColumnView {
  readonly fieldName: string;
  readonly label: string;
  readonly visible: boolean;
  /** A CSS width: the user's, or else the spec's. */
  readonly width?: string;
  readonly alignment: Alignment;
  readonly className?: string;
  readonly pinned?: 'start' | 'end';
  /** As declared, or as its format or its sum implies. */
  readonly valueType?: ValueType;
  readonly format?: ColumnFormat;
  readonly sortable: boolean;
  readonly sortDirection?: SortDirection;
  /** Its place in a sort of several fields, from 1. */
  readonly sortPrecedence?: number;
  readonly filterable: boolean;
  /** Whether the search looks in it. */
  readonly searched: boolean;
  readonly criteria: readonly Condition[];
  readonly grouped: boolean;
}

/** One column's part of a row. */
export interface Cell {
  readonly fieldName: string;
  readonly value: unknown;
  readonly text: string;
  /** Safe HTML to show in place of `text`. */
  readonly html?: string;
  readonly tooltip?: {
    readonly text: string;
    readonly html: string;
    readonly maxWidth?: string;
    readonly whiteSpace?: string;
  };
  readonly icon?: IconSpec;
  readonly colors?: ColorSpec;
  /** Present if the cell is a button for `triggerFieldAction`. */
  readonly action?: { readonly enabled: boolean };
  /** In a group row, the subtotal. */
  readonly summary?: SummaryCell;
  /** Whether one of the host's callbacks failed for this cell. */
  readonly failed?: boolean;
}

/** One action that a record offers. */
export interface RecordAction {
  readonly actionId: string | number;
  readonly title: string;
  readonly icon?: string;
  readonly presentationStyle: 'icon' | 'link' | 'menu';
  readonly enabled: boolean;
}

/** The row of one record. */
export interface RecordRow<Row = Record<string, unknown>> {
  readonly kind: 'record';
  readonly key: RowKey;
  readonly record: Row;
  readonly selected: boolean;
  readonly selectable: boolean;
  readonly cells: readonly Cell[];
  readonly actions: readonly RecordAction[];
  readonly className?: string;
  /** Present if the table has detail rows. */
  readonly expander?: {
    readonly expanded: boolean;
    readonly enabled: boolean;
    readonly title: string;
  };
}

/** The heading of records that share a value, with their subtotals. */
export interface GroupRow {
  readonly kind: 'group';
  readonly key: string;
  /** 0 for the outermost level. */
  readonly depth: number;
  /** Its matching records, on all pages. */
  readonly count: number;
  readonly fieldName: string;
  readonly label: string;
  readonly value: unknown;
  readonly text: string;
  readonly expanded: boolean;
  /** Whether it began on an earlier page. */
  readonly continued: boolean;
  /** False while some of its records are only in a remote source. */
  readonly selectable: boolean;
  readonly selection: SelectionExtent;
  readonly cells: readonly Cell[];
}

/** A line of text from `recordGroupAnnotationFunction`. */
export interface AnnotationRow {
  readonly kind: 'annotation';
  readonly key: string;
  readonly text: string;
}

/** The expanded content under a record. */
export interface DetailRow<Row = Record<string, unknown>> {
  readonly kind: 'detail';
  readonly key: string;
  readonly recordKey: RowKey;
  readonly record: Row;
  readonly status: 'loading' | 'ready' | 'empty' | 'failed';
  /** The content as text, or the message that stands in for it. */
  readonly text: string;
  /** The same as safe HTML. */
  readonly html: string;
}

/** Any row of a table's body. */
export type ViewRow<Row = Record<string, unknown>> =
  RecordRow<Row> | GroupRow | AnnotationRow | DetailRow<Row>;

/** One total, or the title of the summary rows. */
export interface SummaryCell {
  readonly label: string;
  readonly text: string;
  /** The parts of `text`, where there is one for each currency. */
  readonly figures?: readonly string[];
  readonly isTitle?: boolean;
  readonly inlineValueStyle?: string;
  /** Present if the value is a button for `triggerSummaryAction`. */
  readonly actionId?: string | number;
  /** Whether one of the host's callbacks failed for this cell. */
  readonly failed?: boolean;
}

/** Which controls a table should offer, and how it should look. */
export interface TableControls {
  readonly selectionMode: 'single' | 'multi' | 'none';
  readonly selectorColumn: boolean;
  readonly selectAll: boolean;
  readonly actionsColumn: boolean;
  readonly toolbar: boolean;
  readonly search: boolean;
  readonly liveSearch: boolean;
  readonly caseSensitivity: boolean;
  readonly searchColumnPicker: boolean;
  readonly visibilityPicker: boolean;
  readonly grouping: boolean;
  readonly multiColumnSort: boolean;
  readonly columnDrag: boolean;
  readonly columnResize: boolean;
  readonly fixedHeaders: boolean;
  readonly topAlignBodyRows: boolean;
  readonly textVariant: TextVariant;
  readonly details?: {
    readonly presentationStyle: 'icon' | 'menu';
    readonly position: 'start' | 'end';
    readonly alignment: Alignment;
    readonly allowsWidthGrowth: boolean;
    /** A CSS length. */
    readonly maxHeight?: string;
    readonly textVariant?: TextVariant;
  };
}

/** All that is needed to draw a table. It and each of its parts keep their identity until they change. */
export interface TableView<Row = Record<string, unknown>> {
  /** The visible data columns, in order. */
  readonly columns: readonly ColumnView[];
  /** The hidden ones too. */
  readonly allColumns: readonly ColumnView[];
  /** The page's rows, or those of the `viewport`. */
  readonly rows: readonly ViewRow<Row>[];
  /** The index of `rows[0]` among the page's rows. */
  readonly rowStart: number;
  /** How many rows the page has. */
  readonly rowCount: number;
  /** Each has one cell, or null, for each of `columns`. */
  readonly summaryRows: readonly (readonly (SummaryCell | null)[])[];
  readonly matchCount: number;
  readonly selectedCount: number;
  /** How many of the matches are selected. */
  readonly selection: SelectionExtent;
  readonly sortSpec: readonly SortKey[];
  readonly search: { readonly text: string; readonly caseSensitive: boolean };
  readonly filterCriteria: readonly Condition[];
  /** Whether a search or criteria are in effect. */
  readonly isFiltered: boolean;
  readonly groupByFieldNames: readonly string[];
  readonly page: { readonly index: number; readonly count: number };
  /** Absent if the table is unpaged. */
  readonly maxRecordsPerPage?: number;
  /** Where the page's records stand among the matches, up to but not including `end`. */
  readonly recordRange: { readonly start: number; readonly end: number };
  /** While a page is loading or after it has failed, `rows` holds the last good ones. */
  readonly status: 'ready' | 'loading' | 'failed';
  /** Why loading failed. */
  readonly error?: string;
  readonly controls: TableControls;
  readonly locale: string;
}

import type { ColumnView, RowKey, Table, TableEvents, TableOptions } from '@tallygrid/core';
import { BASIC_LOOK_NAMES, type Look } from '../look.ts';
import type { ListenerProps } from '../renderer.ts';

/**
 * The bound of a component's record type. `createElement` and `h` cannot infer that type and take
 * its bound, and `object` would leave them no field names. Only `any` also admits interfaces.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyRecord = Record<string, any>;

/** The props that a renderer has beside the table's options. */
export interface TableLook extends Look {
  /** Absent: on for a page of more than 200 rows. */
  readonly virtualScrolling?: boolean;
  readonly columnMenuDisabled?: boolean;
  /** The pager's choices. Absent: 10, 25, 50 and 100. */
  readonly pageSizeOptions?: readonly number[];
  /** Adds a button that downloads CSV under this name. */
  readonly csvFileName?: string;
}

export const LOOK_FLAGS = ['virtualScrolling', 'columnMenuDisabled'] as const;

export const LOOK_NAMES = [
  ...LOOK_FLAGS,
  ...BASIC_LOOK_NAMES,
  ...(['pageSizeOptions', 'csvFileName'] as const),
] satisfies (keyof TableLook)[];

/** What `useTable` takes. */
export type TableBindingProps<Row> = TableOptions<Row> & ListenerProps<TableEvents<NoInfer<Row>>>;

/** What a custom cell gets. */
export interface CellSlotProps<Row = Record<string, unknown>> {
  readonly record: Row;
  readonly recordKey: RowKey;
  readonly value: unknown;
  /** The value as the table would show it. */
  readonly text: string;
  readonly selected: boolean;
}

/** What a custom heading gets. */
export interface HeaderSlotProps {
  readonly column: ColumnView;
}

/** What a custom detail row gets. */
export interface DetailSlotProps<Row = Record<string, unknown>> {
  readonly record: Row;
  readonly recordKey: RowKey;
}

/** The slots as props, for a framework whose content is of type `Content`. */
export interface TableSlotProps<Row, Content> {
  /** Stands above the table, and names it. */
  readonly title?: Content;
  /** Stands in the filter toolbar. */
  readonly customFilterControls?: Content;
  /** Stands in place of "No records". */
  readonly empty?: Content;
  /** A component for each column that should have its own cells. */
  readonly cells?: {
    readonly [Name in keyof NoInfer<Row>]?: (props: CellSlotProps<NoInfer<Row>>) => Content;
  };
  /** A component for each column that should have its own heading. */
  readonly headers?: {
    readonly [Name in keyof NoInfer<Row>]?: (props: HeaderSlotProps) => Content;
  };
  /** Fills detail rows, and gives every record an expander. */
  readonly detail?: (props: DetailSlotProps<NoInfer<Row>>) => Content;
  /** Draws the icons that a spec names. */
  readonly icon?: (props: { readonly name: string }) => Content;
}

/** The table, and what needs a page. */
export interface TableHandle<Row = Record<string, unknown>> extends Table<Row> {
  /** Downloads all matches as CSV, with a byte-order mark. */
  triggerCSVDownload(fileName: string): Promise<void>;
  /** The record whose detail row an event came from. */
  findDataRecordForExpandedRecordContentEvent(event: Pick<Event, 'target'>): Row | undefined;
  /** Brings one of the page's rows into view. Rows count from 0. */
  scrollToRow(index: number): void;
}

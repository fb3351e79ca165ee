import type { DistinctValue, RowKey, Table, TableView, ViewRow } from '@tallygrid/core';
import { fillText, tableTextsOf, type TextName } from '@tallygrid/core/internal';
import { Popup } from '../browser/popup.ts';
import { Tooltips } from './behaviour/tooltips.ts';
import { VirtualScroll } from './behaviour/virtual-scroll.ts';
import type { TableLook } from './table-props.ts';

/** A column's filter while it is being edited. */
export interface FilterDraft {
  readonly choice: string;
  readonly operands: readonly string[];
  readonly picked: readonly DistinctValue['value'][];
  readonly values?: readonly DistinctValue[];
  readonly valueSearch: string;
  /** Why the values could not be loaded. */
  readonly error?: string;
}

export type PopupContent =
  | { readonly kind: 'column' | 'filter'; readonly fieldName: string }
  | { readonly kind: 'actions'; readonly key: RowKey }
  | { readonly kind: 'searchColumns' | 'visibleColumns' };

/** What the page adds to the table's own state. */
export interface ScreenState {
  /** Unique in the page, and so absent until there is one. */
  readonly id?: string;
  /** The row that was last focused, which is the one that Tab reaches. */
  readonly active?: { readonly row: ViewRow; readonly index: number };
  /** Search text that is typed but not yet applied. */
  readonly searchDraft?: string;
  readonly popup?: PopupContent & { readonly anchor: HTMLElement };
  readonly filterDraft?: FilterDraft;
  readonly tooltip?: {
    readonly key: RowKey;
    readonly fieldName: string;
    readonly anchor: HTMLElement;
  };
  /** Widths in pixels during a resize. */
  readonly draftWidths?: ReadonlyMap<string, number>;
  /** During a drag, the column and the index of the one that it would replace. */
  readonly drag?: { readonly fieldName: string; readonly index: number };
  readonly announcement?: string;
  readonly isExporting?: boolean;
  /** Why something that the user asked for was not done. */
  readonly notice?: string;
}

/** One table in a page: all that its markup and its behaviour read and change. */
export class Screen {
  look: TableLook = {};
  slots: ReadonlySet<string> = new Set();
  /** The host's page size, which the pager goes on offering. */
  givenPageSize: number | undefined;
  state: ScreenState = {};
  texts: ReturnType<typeof tableTextsOf>;
  /** Present between mounting and unmounting. Listeners stop with the signal. */
  page: { readonly root: HTMLElement; readonly signal: AbortSignal } | undefined;
  readonly scroll = new VirtualScroll(this);
  readonly popup = new Popup<PopupContent>({
    get: () => this.state.popup,
    set: (popup) =>
      this.set(popup ? { popup, tooltip: undefined } : { popup, filterDraft: undefined }),
    element: () => this.part('.tg-popup'),
  });
  readonly tooltips = new Tooltips(this);
  #numbers: Intl.NumberFormat | undefined;
  #numbersLocale: string | undefined;

  constructor(
    readonly table: Table,
    private readonly onChange: () => void,
  ) {
    this.texts = tableTextsOf(table.translate);
  }

  get view(): TableView {
    return this.table.getView();
  }

  set(changes: Partial<ScreenState>): void {
    const names = Object.keys(changes) as (keyof ScreenState)[];
    if (names.every((name) => changes[name] === this.state[name])) return;
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  /** One of this table's own parts. A table in a detail row has the same ones, deeper down. */
  part<Found extends HTMLElement = HTMLElement>(path: string): Found | undefined {
    return this.page?.root.querySelector<Found>(`:scope > ${path}`) ?? undefined;
  }

  get grid(): HTMLTableElement | undefined {
    return this.part<HTMLTableElement>('.tg-scroller > table');
  }

  rowOf(key: RowKey): ViewRow | undefined {
    return this.view.rows.find((row) => row.key === key);
  }

  number(count: number): string {
    const { locale } = this.view;
    if (locale !== this.#numbersLocale) this.#numbers = new Intl.NumberFormat(locale);
    this.#numbersLocale = locale;
    return this.#numbers!.format(count);
  }

  /** A built-in text with its values filled in. */
  say(name: TextName, values: Record<string, string | number> = {}): string {
    const texts = Object.entries(values).map(([key, value]) => [
      key,
      typeof value === 'number' ? this.number(value) : value,
    ]);
    return fillText(this.texts[name], Object.fromEntries(texts));
  }

  labelOf(fieldName: string): string {
    return this.view.allColumns.find((it) => it.fieldName === fieldName)?.label ?? fieldName;
  }
}

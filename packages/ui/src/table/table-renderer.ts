import type { Table, TableOptions, TableView } from '@tallygrid/core';
import { isSame, tableTextsOf } from '@tallygrid/core/internal';
import { pick } from '../look.ts';
import { syncInputs } from '../markup/controls.ts';
import { MarkupStore } from '../markup/markup-store.ts';
import type { Renderer } from '../renderer.ts';
import { announcementOf, hasOtherFilter } from './behaviour/announcements.ts';
import { ColumnMeasures } from './behaviour/column-measures.ts';
import { FocusKeeper } from './behaviour/focus-keeper.ts';
import { mountPrinting } from './behaviour/print.ts';
import { tableMarkup } from './markup/root.ts';
import { Screen } from './screen.ts';
import { handleOf } from './table-handle.ts';
import { LOOK_NAMES, type TableHandle, type TableLook } from './table-props.ts';

/** What ties a table to its host's props and listeners. An enquiry's results have nothing of the kind. */
interface Binding {
  connect(): () => void;
  setProps(props: object, slotNames: readonly string[]): void;
}

let mountCount = 0;

/** Keeps a table's markup in step with its view, and its browser behaviour in step with the page. */
export class TableRenderer implements Renderer<TableHandle> {
  readonly handle: TableHandle;
  readonly #screen: Screen;
  readonly #focus: FocusKeeper;
  readonly #measures: ColumnMeasures;
  readonly #inputValues = new WeakMap<Element, string>();
  readonly #store = new MarkupStore(
    () => tableMarkup(this.#screen),
    () => this.#focus.beforeRender(),
  );
  readonly getMarkup = this.#store.getMarkup;
  readonly subscribe = this.#store.subscribe;
  /** The last view that was scrolled for, and the last that was announced. */
  #seen: TableView;
  #announced: TableView;

  constructor(
    table: Table,
    private readonly binding?: Binding,
  ) {
    const screen = (this.#screen = new Screen(table, this.#store.changed));
    this.#focus = new FocusKeeper(screen);
    this.#measures = new ColumnMeasures(screen);
    this.handle = handleOf(screen);
    this.#seen = this.#announced = screen.view;
    table.subscribe(() => this.#store.batch(() => this.#followView()));
  }

  setProps(given: object, slotNames: readonly string[]): void {
    const [props, screen] = [given as Partial<TableOptions>, this.#screen];
    const look = pick<TableLook>(props, LOOK_NAMES);
    this.#store.batch(() => {
      if (!isSame([screen.look, [...screen.slots]], [look, slotNames])) {
        [screen.look, screen.slots] = [look, new Set(slotNames)];
        screen.scroll.forgetRowHeight();
        this.#store.changed();
      }
      screen.givenPageSize = Number(props.maxRecordsPerPage) || undefined;
      screen.scroll.isInCharge = !props.viewport;
      this.binding?.setProps(props, slotNames);
      const texts = tableTextsOf(screen.table.translate);
      if (!isSame(screen.texts, texts)) {
        screen.texts = texts;
        this.#store.changed();
      }
      screen.scroll.fitViewport();
    });
  }

  mount(root: HTMLElement): () => void {
    const [screen, mounted] = [this.#screen, new AbortController()];
    const { signal } = mounted;
    const resizing = new ResizeObserver(() => requestAnimationFrame(() => this.rendered()));
    this.#store.batch(() => {
      if (this.binding) signal.addEventListener('abort', this.binding.connect());
      screen.page = { root, signal };
      screen.set({ id: screen.state.id ?? `tallygrid-${++mountCount}` });
    });
    const scroller = screen.part('.tg-scroller')!;
    screen.scroll.mount(scroller, signal);
    screen.popup.mount(signal);
    screen.tooltips.mount(signal);
    mountPrinting(screen, this.#store.batch);
    // A click that changes nothing still ticks the box.
    root.addEventListener('click', () => setTimeout(() => syncInputs(root, this.#inputValues)), {
      signal,
    });
    for (const element of [scroller, screen.grid!]) resizing.observe(element);
    return () => {
      resizing.disconnect();
      mounted.abort();
      screen.page = undefined;
    };
  }

  rendered(): void {
    const { page, scroll, popup, tooltips } = this.#screen;
    if (!page) return;
    syncInputs(page.root, this.#inputValues);
    this.#focus.rendered();
    scroll.rendered();
    this.#measures.rendered();
    popup.rendered();
    tooltips.rendered();
  }

  #followView(): void {
    const screen = this.#screen;
    const [earlier, view] = [this.#seen, screen.view];
    this.#seen = view;
    const parts = ['sortSpec', 'groupByFieldNames'] as const;
    const isRearranged =
      parts.some((part) => view[part] !== earlier[part]) || hasOtherFilter(view, earlier);
    if (isRearranged || view.page.index !== earlier.page.index) {
      screen.set({ active: undefined });
      screen.scroll.toTop();
    }
    screen.scroll.fitViewport();
    if (view.status === 'ready') {
      const announcement = screen.page && announcementOf(screen, this.#announced);
      this.#announced = view;
      if (announcement) screen.set({ announcement });
    }
    this.#store.changed();
  }
}

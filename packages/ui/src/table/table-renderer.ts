import type { TableOptions, TableView } from '@tallygrid/core';
import { EVENT_NAMES, FLAG_NAMES, isSame, OPTION_NAMES } from '@tallygrid/core/internal';
import { syncInputs } from '../markup/controls.ts';
import type { MarkupElement } from '../markup/markup.ts';
import type { ComponentKind, Emit, Renderer } from '../renderer.ts';
import { announcementOf, hasOtherFilter } from './behaviour/announcements.ts';
import { ColumnMeasures } from './behaviour/column-measures.ts';
import { FocusKeeper } from './behaviour/focus-keeper.ts';
import { mountPrinting } from './behaviour/print.ts';
import { MOST_PLAIN_ROWS } from './behaviour/virtual-scroll.ts';
import { tableMarkup } from './markup/root.ts';
import { Screen } from './screen.ts';
import { TableBinding } from './table-binding.ts';
import { handleOf } from './table-handle.ts';
import { LOOK_FLAGS, LOOK_NAMES, type TableHandle, type TableLook } from './table-props.ts';

type Props = TableOptions & TableLook;

const FIRST_VIEWPORT = { start: 0, end: MOST_PLAIN_ROWS };

let mountCount = 0;

/** The table's options for some props. A detail slot is all it takes to have detail rows. */
function optionsOf(props: Props, slotNames: readonly string[]): TableOptions {
  const { tableSpec, viewport = FIRST_VIEWPORT } = props;
  const needsExpanders =
    slotNames.includes('detail') && tableSpec && !tableSpec.expandableRecordContent;
  return {
    ...props,
    viewport,
    ...(needsExpanders && { tableSpec: { ...tableSpec, expandableRecordContent: true } }),
  };
}

/** Keeps a table's markup in step with its view, and its browser behaviour in step with the page. */
class TableRenderer implements Renderer<TableHandle> {
  readonly handle: TableHandle;
  readonly #binding: TableBinding;
  readonly #screen: Screen;
  readonly #focus: FocusKeeper;
  readonly #measures: ColumnMeasures;
  readonly #listeners = new Set<() => void>();
  readonly #inputValues = new WeakMap<Element, string>();
  #markup: MarkupElement | undefined;
  /** The last view that was scrolled for, and the last that was announced. */
  #seen: TableView;
  #announced: TableView;
  /** While above zero, changes gather, and the adapter hears of them once at the end. */
  #batchDepth = 0;

  constructor(props: Props, slotNames: readonly string[], emit: Emit) {
    this.#binding = new TableBinding(optionsOf(props, slotNames), emit);
    const screen = (this.#screen = new Screen(this.#binding.table, () => this.#changed()));
    this.#focus = new FocusKeeper(screen);
    this.#measures = new ColumnMeasures(screen);
    this.handle = handleOf(screen);
    this.#seen = this.#announced = screen.view;
    screen.table.subscribe(() => this.#batch(() => this.#followView()));
    this.setProps(props, slotNames);
  }

  readonly getMarkup = (): MarkupElement => (this.#markup ??= tableMarkup(this.#screen));

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  setProps(given: object, slotNames: readonly string[]): void {
    const [props, screen] = [given as Props, this.#screen];
    const look = Object.fromEntries(LOOK_NAMES.map((name) => [name, props[name]]));
    this.#batch(() => {
      if (!isSame([screen.look, [...screen.slots]], [look, slotNames])) {
        [screen.look, screen.slots] = [look, new Set(slotNames)];
        screen.scroll.forgetRowHeight();
        this.#changed();
      }
      screen.givenPageSize = Number(props.maxRecordsPerPage) || undefined;
      screen.scroll.isInCharge = !props.viewport;
      this.#binding.setProps(optionsOf(props, slotNames));
      screen.scroll.fitViewport();
    });
  }

  mount(root: HTMLElement): () => void {
    const [screen, mounted] = [this.#screen, new AbortController()];
    const { signal } = mounted;
    const resizing = new ResizeObserver(() => requestAnimationFrame(() => this.rendered()));
    this.#batch(() => {
      signal.addEventListener('abort', this.#binding.connect());
      screen.page = { root, signal };
      screen.set({ id: screen.state.id ?? `tallygrid-${++mountCount}` });
    });
    const scroller = screen.part('.tg-scroller')!;
    screen.scroll.mount(scroller, signal);
    screen.popup.mount(signal);
    screen.tooltips.mount(signal);
    mountPrinting(screen, (step) => this.#batch(step));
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
    this.#changed();
  }

  #changed(): void {
    this.#markup = undefined;
    if (this.#batchDepth > 0) return;
    this.#focus.beforeRender();
    for (const listener of [...this.#listeners]) listener();
  }

  #batch(steps: () => void): void {
    this.#batchDepth++;
    try {
      steps();
    } finally {
      this.#batchDepth--;
    }
    if (!this.#markup) this.#changed();
  }
}

/** The `<Table>` component. */
export const TABLE: ComponentKind<TableHandle> = {
  propNames: [...OPTION_NAMES, ...LOOK_NAMES],
  flagNames: [...FLAG_NAMES, ...LOOK_FLAGS],
  eventNames: EVENT_NAMES,
  create: (props, slotNames, emit) => new TableRenderer(props as Props, slotNames, emit),
};

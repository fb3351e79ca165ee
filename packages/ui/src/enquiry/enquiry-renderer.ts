import type { Table } from '@tallygrid/core';
import {
  createEnquiryScreen,
  type EnquiryScreen,
  type EnquiryScreenOptions,
  type EnquiryScreenView,
} from '@tallygrid/core/enquiry';
import { isSame, messageOf } from '@tallygrid/core/internal';
import {
  createSay,
  SCREEN_EVENT_NAMES,
  SCREEN_OPTION_NAMES,
} from '@tallygrid/core/internal-enquiry';
import { printDocument } from '../browser/print-document.ts';
import { pick } from '../look.ts';
import { syncInputs } from '../markup/controls.ts';
import { MarkupStore } from '../markup/markup-store.ts';
import type { MarkupElement } from '../markup/markup.ts';
import { PAPER_STYLES } from '../paper/document.ts';
import { reportHtml } from '../paper/report-html.ts';
import type { ComponentKind, Emit, Renderer } from '../renderer.ts';
import { TableRenderer } from '../table/table-renderer.ts';
import { ToolbarRenderer } from '../toolbar/toolbar-renderer.ts';
import { EnquiryFocus } from './enquiry-focus.ts';
import { enquiryMarkup } from './enquiry-markup.ts';
import { ENQUIRY_LOOK_NAMES, type EnquiryBindingProps } from './enquiry-props.ts';
import { NestedPart } from './nested-part.ts';
import { saveReport } from './save-report.ts';

let mountCount = 0;

function optionsOf(props: EnquiryBindingProps): EnquiryScreenOptions {
  const formats = props.xlsxWriter && (['xlsx', 'csv', 'html', 'text'] as const);
  return {
    ...pick<EnquiryScreenOptions>(props, SCREEN_OPTION_NAMES),
    exportFormats: props.exportFormats ?? formats,
  };
}

const drawnPropsOf = (props: object) =>
  pick(props, ['label', 'theme', 'density', 'locale', 'translationProvider']);

/** Draws an enquiry screen, with its toolbars and its table as parts inside it. */
class EnquiryRenderer implements Renderer<EnquiryScreen> {
  readonly handle: EnquiryScreen;
  readonly #store = new MarkupStore(
    () => this.#draw(),
    () => this.#focus.beforeRender(this.#root),
  );
  readonly getMarkup = this.#store.getMarkup;
  readonly subscribe = this.#store.subscribe;
  readonly #focus: EnquiryFocus;
  readonly #toolbars: readonly [results: NestedPart, selection: NestedPart];
  /** Each table of the trail keeps its part, and with it its scroll position and its focused row. */
  readonly #tables = new WeakMap<object, NestedPart>();
  readonly #inputValues = new WeakMap<Element, string>();
  #tableCount = 0;
  #mountedTable: NestedPart | undefined;
  #drawnView: EnquiryScreenView;
  #root: HTMLElement | undefined;
  #id: string | undefined;
  #showsWarnings = false;
  #exportError: string | undefined;

  constructor(
    private props: EnquiryBindingProps,
    private slotNames: readonly string[],
    private readonly emit: Emit,
  ) {
    const screen = (this.handle = createEnquiryScreen(optionsOf(props)));
    this.#focus = new EnquiryFocus((this.#drawnView = screen.getView()));
    this.#toolbars = [
      new NestedPart(new ToolbarRenderer(screen.resultsToolbar), 'results', this.#store.changed),
      new NestedPart(
        new ToolbarRenderer(screen.selectionToolbar),
        'selection',
        this.#store.changed,
      ),
    ];
    this.#dressParts();
  }

  setProps(props: object, slotNames: readonly string[]): void {
    const isAlike = isSame(
      [drawnPropsOf(this.props), this.slotNames],
      [drawnPropsOf(props), slotNames],
    );
    this.#store.batch(() => {
      this.handle.update(optionsOf(props as EnquiryBindingProps));
      [this.props, this.slotNames] = [props as EnquiryBindingProps, slotNames];
      if (!isAlike) this.#follow();
    });
  }

  mount(root: HTMLElement): () => void {
    const [screen, mounted] = [this.handle, new AbortController()];
    this.#root = root;
    this.#id ??= `tallygrid-enquiry-${++mountCount}`;
    for (const name of SCREEN_EVENT_NAMES) screen.on(name, (detail) => this.emit(name, detail));
    screen.on('printRequested', ({ report }) =>
      printDocument(reportHtml(report, this.props.locale), PAPER_STYLES, mounted.signal),
    );
    screen.on('exportRequested', ({ report, format }) =>
      saveReport(report, format, this.props, this.props.locale).catch((cause: unknown) =>
        this.#follow(messageOf(cause)),
      ),
    );
    screen.subscribe(() => this.#follow());
    this.#follow();
    return () => {
      screen.destroy();
      mounted.abort();
      this.#root = undefined;
      this.rendered();
    };
  }

  rendered(): void {
    const [root, view] = [this.#root, this.#drawnView];
    const table = view.table && this.#tables.get(view.table);
    if (table !== this.#mountedTable) this.#mountedTable?.rendered();
    this.#mountedTable = table;
    for (const part of [...this.#toolbars, table]) part?.rendered(root);
    if (!root) return;
    const form = root.querySelector<HTMLElement>('.tg-criteria');
    if (form) syncInputs(form, this.#inputValues);
    this.#focus.rendered(root, view);
  }

  #follow(exportError?: string): void {
    this.#exportError = exportError;
    this.#store.batch(() => {
      this.#dressParts();
      this.#store.changed();
    });
  }

  /** Hands the look on to the parts, and makes one for a new table. */
  #dressParts(): void {
    const { theme, density, translationProvider, maxRecordsPerPage } = this.props;
    const { table, title, attributes } = this.handle.getView();
    const slotNames = this.slotNames.filter((name) => name === 'icon' || name === 'empty');
    for (const { renderer } of this.#toolbars)
      renderer.setProps({ theme, density, translationProvider }, slotNames);
    if (!table) return;
    if (!this.#tables.has(table)) {
      const renderer = new TableRenderer(table as unknown as Table);
      this.#tables.set(
        table,
        new NestedPart(renderer, `table ${++this.#tableCount}`, this.#store.changed),
      );
    }
    // The column menu could group and filter, which would part rows from their subtotals.
    const look = { theme, density, maxRecordsPerPage, label: title, columnMenuDisabled: true };
    // A slot that nobody fills shows nothing.
    this.#tables
      .get(table)!
      .renderer.setProps(
        look,
        attributes.includes('ZERORECORDDISPLAY') ? [...slotNames, 'empty'] : slotNames,
      );
  }

  #draw(): MarkupElement {
    const view = (this.#drawnView = this.handle.getView());
    return enquiryMarkup({
      screen: this.handle,
      view,
      look: this.props,
      say: createSay(this.props.translationProvider),
      number: (count) => count.toLocaleString(this.props.locale ?? 'en'),
      id: this.#id,
      resultsToolbar: this.#toolbars[0].markup,
      selectionToolbar: this.#toolbars[1].markup,
      table: view.table && this.#tables.get(view.table)?.markup,
      exportError: this.#exportError,
      showsWarnings: this.#showsWarnings,
      toggleWarnings: () => {
        this.#showsWarnings = !this.#showsWarnings;
        this.#store.changed();
      },
    });
  }
}

/** The `<Enquiry>` component. */
export const ENQUIRY: ComponentKind<EnquiryScreen> = {
  propNames: [...SCREEN_OPTION_NAMES, ...ENQUIRY_LOOK_NAMES],
  flagNames: [],
  eventNames: SCREEN_EVENT_NAMES,
  create: (props, slotNames, emit) =>
    new EnquiryRenderer(props as EnquiryBindingProps, slotNames, emit),
};

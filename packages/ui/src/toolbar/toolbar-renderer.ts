import type { TableOptions, Toolbar } from '@tallygrid/core';
import { isSame } from '@tallygrid/core/internal';
import { createSay } from '@tallygrid/core/internal-enquiry';
import { Popup } from '../browser/popup.ts';
import { BASIC_LOOK_NAMES, pick, rootAttributesOf, type Look } from '../look.ts';
import { syncInputs } from '../markup/controls.ts';
import { MarkupStore } from '../markup/markup-store.ts';
import { h, type MarkupElement } from '../markup/markup.ts';
import type { Renderer } from '../renderer.ts';
import { toolForKey } from './shortcuts.ts';
import { toolbarMarkup } from './toolbar-markup.ts';

export type ToolbarLook = Look & Pick<TableOptions, 'translationProvider'>;

export const TOOLBAR_LOOK_NAMES = [...BASIC_LOOK_NAMES, 'translationProvider'];

/** Keeps a toolbar's markup in step with its view, and gives it keys, menus and links. */
export class ToolbarRenderer implements Renderer<Toolbar> {
  readonly #store = new MarkupStore(() => this.#draw());
  readonly getMarkup = this.#store.getMarkup;
  readonly subscribe = this.#store.subscribe;
  readonly #inputValues = new WeakMap<Element, string>();
  #look: ToolbarLook = {};
  #slotNames: readonly string[] = [];
  #root: HTMLElement | undefined;
  #open: { toolId: string; anchor: HTMLElement } | undefined;
  /** While a question stands, what had the focus before it. */
  #asker: HTMLElement | undefined;
  readonly #popup = new Popup<{ toolId: string }>({
    get: () => this.#open,
    set: (open) => {
      this.#open = open;
      this.#store.changed();
    },
    element: () => this.#root?.querySelector<HTMLElement>('.tg-popup') ?? undefined,
  });

  constructor(readonly handle: Toolbar) {
    handle.subscribe(this.#store.changed);
  }

  setProps(props: object, slotNames: readonly string[]): void {
    const look = pick<ToolbarLook>(props, TOOLBAR_LOOK_NAMES);
    if (isSame([this.#look, this.#slotNames], [look, slotNames])) return;
    [this.#look, this.#slotNames] = [look, slotNames];
    this.#store.changed();
  }

  mount(root: HTMLElement): () => void {
    const mounted = new AbortController();
    const stopLinks = this.handle.on('toolTriggered', ({ href }) => {
      if (href !== undefined) open(href, '_blank', 'noopener,noreferrer');
    });
    this.#root = root;
    this.#popup.mount(mounted.signal);
    addEventListener('keydown', (event) => this.#useKey(event, root), { signal: mounted.signal });
    this.rendered();
    return () => {
      stopLinks();
      mounted.abort();
      this.#root = undefined;
    };
  }

  rendered(): void {
    if (!this.#root) return;
    syncInputs(this.#root, this.#inputValues);
    this.#popup.rendered();
    const no = this.#root.querySelector<HTMLElement>('.tg-question > :last-child');
    if (no && !this.#asker) {
      this.#asker = document.activeElement as HTMLElement;
      no.focus();
    } else if (!no && this.#asker) {
      if (document.activeElement === document.body) this.#asker.focus();
      this.#asker = undefined;
    }
  }

  #useKey(event: KeyboardEvent, root: HTMLElement): void {
    const tool = toolForKey(event, this.handle.getView().tools, root);
    const element =
      tool?.enabled && root.querySelector<HTMLElement>(`[data-tool="${CSS.escape(tool.id)}"]`);
    if (!element || element.getClientRects().length === 0) return;
    event.preventDefault();
    element.click();
  }

  #draw(): MarkupElement {
    const look = this.#look;
    return h(
      'div',
      rootAttributesOf('tg-toolbox', look),
      toolbarMarkup({
        toolbar: this.handle,
        say: createSay(look.translationProvider),
        label: look.label,
        slots: new Set(this.#slotNames),
        popup: this.#popup,
        openToolId: this.#open?.toolId,
      }),
    );
  }
}

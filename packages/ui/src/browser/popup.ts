import { h, type Child, type MarkupElement } from '../markup/markup.ts';
import { Floater } from './floating.ts';

/** Where a component keeps its open popup. */
interface PopupHost<Content> {
  get(): (Content & { readonly anchor: HTMLElement }) | undefined;
  set(popup: (Content & { readonly anchor: HTMLElement }) | undefined): void;
  element(): HTMLElement | undefined;
}

/** The one menu or dialog that a component has open. */
export class Popup<Content> {
  readonly #floater = new Floater('bottom-end');

  constructor(private readonly host: PopupHost<Content>) {}

  toggle(content: Content, anchor: HTMLElement): void {
    if (this.host.get()?.anchor === anchor) this.close();
    else this.host.set({ ...content, anchor });
  }

  /** Gives the focus back to the button that opened it. */
  readonly close = (): void => {
    this.host.get()?.anchor.focus();
    this.host.set(undefined);
  };

  markup(key: string, content: Child): MarkupElement {
    const keydown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      // A dialog of the host's, around the component, must stay open.
      event.preventDefault();
      event.stopPropagation();
      this.close();
    };
    return h(
      'div',
      { key: `popup ${key}`, class: 'tg-popup', popover: 'manual', on: { keydown } },
      content,
    );
  }

  mount(signal: AbortSignal): void {
    const dismissIfOutside = (event: Event) => {
      const [popup, path] = [this.host.get(), event.composedPath()];
      if (popup && !path.includes(popup.anchor) && !path.includes(this.host.element()!))
        this.host.set(undefined);
    };
    addEventListener('pointerdown', dismissIfOutside, { signal, capture: true });
    addEventListener('focusin', dismissIfOutside, { signal });
    signal.addEventListener('abort', () => this.#floater.sync());
  }

  rendered(): void {
    const [popup, element] = [this.host.get(), this.host.element()];
    if (popup && !popup.anchor.isConnected) return this.host.set(undefined);
    if (!this.#floater.sync(element, popup?.anchor)) return;
    element!.querySelector<HTMLElement>('button, select')?.focus({ preventScroll: true });
  }
}

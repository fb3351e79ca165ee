import { Floater } from '../../browser/floating.ts';
import type { PopupContent, Screen } from '../screen.ts';

/** The one menu or dialog that is open. */
export class Popup {
  readonly #floater = new Floater('bottom-end');

  constructor(private readonly screen: Screen) {}

  toggle(content: PopupContent, anchor: HTMLElement): void {
    if (this.screen.state.popup?.anchor === anchor) this.close();
    else this.screen.set({ popup: { ...content, anchor }, tooltip: undefined });
  }

  /** Gives the focus back to the button that opened it. */
  readonly close = (): void => {
    this.screen.state.popup?.anchor.focus();
    this.#dismiss();
  };

  mount(signal: AbortSignal): void {
    const dismissIfOutside = (event: Event) => {
      const { popup } = this.screen.state;
      const path = event.composedPath();
      if (popup && !path.includes(popup.anchor) && !path.includes(this.#element!)) this.#dismiss();
    };
    addEventListener('pointerdown', dismissIfOutside, { signal, capture: true });
    addEventListener('focusin', dismissIfOutside, { signal });
    signal.addEventListener('abort', () => this.#floater.sync());
  }

  rendered(): void {
    const { popup } = this.screen.state;
    if (popup && !popup.anchor.isConnected) return this.#dismiss();
    if (!this.#floater.sync(this.#element, popup?.anchor)) return;
    this.#element!.querySelector<HTMLElement>('button, select')?.focus({ preventScroll: true });
  }

  get #element(): HTMLElement | undefined {
    return this.screen.part('.tg-popup');
  }

  #dismiss(): void {
    this.screen.set({ popup: undefined, filterDraft: undefined });
  }
}

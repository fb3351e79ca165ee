import type { RowKey } from '@tallygrid/core';
import { Floater } from '../../browser/floating.ts';
import type { Handlers } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';

/** Time for the pointer to cross from a cell to its tooltip. */
const LINGER_MILLIS = 150;

/** Shows a cell's tooltip on hover and on focus. It can be hovered, and Escape dismisses it. */
export class Tooltips {
  readonly #floater = new Floater('top');
  #hideTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly screen: Screen) {}

  readonly #keep = () => clearTimeout(this.#hideTimer);
  readonly #hide = () => this.screen.set({ tooltip: undefined });
  readonly #hideSoon = () => {
    this.#keep();
    this.#hideTimer = setTimeout(this.#hide, LINGER_MILLIS);
  };

  readonly ownHandlers: Handlers = { pointerover: this.#keep, pointerout: this.#hideSoon };

  handlersFor(key: RowKey, fieldName: string): Handlers {
    const show = (_: Event, anchor: HTMLElement) => {
      const { tooltip, popup } = this.screen.state;
      this.#keep();
      if (!popup && tooltip?.anchor !== anchor)
        this.screen.set({ tooltip: { key, fieldName, anchor } });
    };
    return {
      pointerover: show,
      focusin: show,
      pointerout: this.#hideSoon,
      focusout: this.#hideSoon,
    };
  }

  mount(signal: AbortSignal): void {
    addEventListener('keydown', (event) => event.key === 'Escape' && this.#hide(), { signal });
    signal.addEventListener('abort', () => {
      this.#keep();
      this.#floater.sync();
    });
  }

  rendered(): void {
    const { tooltip } = this.screen.state;
    if (tooltip && !tooltip.anchor.isConnected) this.#hide();
    else this.#floater.sync(this.screen.part('.tg-tooltip'), tooltip?.anchor);
  }
}

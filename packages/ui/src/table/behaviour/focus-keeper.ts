import type { Screen } from '../screen.ts';
import { drawnRowsOf } from './drawn-rows.ts';

/** Gives the focus back when a render moves or removes the element that had it. */
export class FocusKeeper {
  #focused: HTMLElement | undefined;

  constructor(private readonly screen: Screen) {}

  get #activeElement(): HTMLElement | undefined {
    const top = this.screen.page?.root.getRootNode() as Document | undefined;
    return (top?.activeElement as HTMLElement | null) ?? undefined;
  }

  beforeRender(): void {
    const active = this.#activeElement;
    if (active && this.screen.page!.root.contains(active)) this.#focused = active;
  }

  rendered(): void {
    const [focused, active] = [this.#focused, this.#activeElement];
    this.#focused = undefined;
    if (!focused || (active && active !== document.body)) return;
    const heir = focused.isConnected
      ? focused
      : (drawnRowsOf(this.screen.grid).find((row) => row.tabIndex === 0) ??
        this.screen.page?.root.querySelector<HTMLElement>('input, button'));
    heir?.focus({ preventScroll: true });
  }
}

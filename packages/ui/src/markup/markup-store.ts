import type { MarkupElement } from './markup.ts';

/** A component's markup, which is the same object until `changed` is called. */
export class MarkupStore {
  readonly #listeners = new Set<() => void>();
  #markup: MarkupElement | undefined;
  /** While above zero, changes gather, and the adapter hears of them once at the end. */
  #batchDepth = 0;

  constructor(
    private readonly draw: () => MarkupElement,
    private readonly beforeRender?: () => void,
  ) {}

  readonly getMarkup = (): MarkupElement => (this.#markup ??= this.draw());

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly changed = (): void => {
    this.#markup = undefined;
    if (this.#batchDepth > 0) return;
    this.beforeRender?.();
    for (const listener of [...this.#listeners]) listener();
  };

  readonly batch = (steps: () => void): void => {
    this.#batchDepth++;
    try {
      steps();
    } finally {
      this.#batchDepth--;
    }
    if (!this.#markup) this.changed();
  };
}

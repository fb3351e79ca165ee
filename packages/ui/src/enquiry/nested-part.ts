import type { MarkupElement } from '../markup/markup.ts';
import type { Renderer } from '../renderer.ts';

/** A component that stands inside another, which does for it what an adapter would. Its name is unique there. */
export class NestedPart {
  #mounted: { element: HTMLElement; unmount(): void } | undefined;

  constructor(
    readonly renderer: Renderer,
    private readonly name: string,
    onChange: () => void,
  ) {
    renderer.subscribe(onChange);
  }

  get markup(): MarkupElement {
    const markup = this.renderer.getMarkup();
    return {
      ...markup,
      key: this.name,
      attributes: { ...markup.attributes, 'data-part': this.name },
    };
  }

  /** Starts, follows or stops the part, as the page has it. Without a root it stops. */
  rendered(root?: HTMLElement): void {
    const element = root?.querySelector<HTMLElement>(`[data-part="${this.name}"]`) ?? undefined;
    if (element !== this.#mounted?.element) {
      this.#mounted?.unmount();
      // Mounting changes the markup, and some frameworks render again before it returns.
      const mounted = (this.#mounted = element && { element, unmount() {} });
      if (mounted) mounted.unmount = this.renderer.mount(mounted.element);
    }
    this.renderer.rendered();
  }
}

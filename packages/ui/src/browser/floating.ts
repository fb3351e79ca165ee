import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
} from '@floating-ui/dom';

const MARGIN = 8;

/** Shows an element beside an anchor, above all that clips, until the returned function is called. */
function float(element: HTMLElement, anchor: Element, placement: Placement): () => void {
  if (element.showPopover && !element.matches(':popover-open')) element.showPopover();
  const limitHeight = size({
    padding: MARGIN,
    apply: ({ availableHeight }) => void (element.style.maxHeight = `${availableHeight}px`),
  });
  const middleware = [
    offset(4),
    flip({ padding: MARGIN }),
    shift({ padding: MARGIN }),
    limitHeight,
  ];
  return autoUpdate(anchor, element, async () => {
    const { x, y } = await computePosition(anchor, element, {
      placement,
      strategy: 'fixed',
      middleware,
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  });
}

/** Keeps one floating element in place from render to render. */
export class Floater {
  #shown: { element: HTMLElement; anchor: Element; stop(): void } | undefined;

  constructor(private readonly placement: Placement) {}

  /** Returns whether the element has just appeared. */
  sync(element?: HTMLElement | null, anchor?: Element): boolean {
    if (element && element === this.#shown?.element && anchor === this.#shown.anchor) return false;
    this.#shown?.stop();
    this.#shown =
      element && anchor
        ? { element, anchor, stop: float(element, anchor, this.placement) }
        : undefined;
    return this.#shown !== undefined;
  }
}

const INTERACTIVE =
  'a, button, input, select, textarea, label, summary, [contenteditable], [role=button]';

/** Whether an event comes from a control within the element, or from a portal outside it. */
export function isFromControl(event: Event, element: HTMLElement): boolean {
  const target = event.target as Element;
  return !element.contains(target) || element.contains(target.closest(INTERACTIVE));
}

/** 1 where text runs left to right, and -1 where it runs the other way. */
export function directionOf(element: Element): 1 | -1 {
  return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** 1 for the arrow key toward the end of the line, -1 for the other, and 0 for any other key. */
export function inlineStepOf(event: KeyboardEvent, element: Element): number {
  return (
    (Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft')) * directionOf(element)
  );
}

/** The release of a drag is also a click, which must not sort. */
function swallowNextClick(): void {
  const swallow = (event: Event) => event.stopPropagation();
  addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}

interface Drag {
  /** How far the pointer must move before it is a drag and not a click. */
  readonly threshold: number;
  move(event: PointerEvent): void;
  /** Called only if it moved. Escape cancels. */
  end(isCancelled: boolean): void;
}

/** Follows a mouse, pen or finger from a press to its release, or until the signal aborts. */
export function followDrag(start: PointerEvent, drag: Drag, outer: AbortSignal): void {
  if (start.button !== 0) return;
  const following = new AbortController();
  const options = { signal: AbortSignal.any([following.signal, outer]), capture: true };
  let hasMoved = false;

  function finish(isCancelled: boolean): void {
    following.abort();
    if (!hasMoved) return;
    swallowNextClick();
    drag.end(isCancelled);
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== start.pointerId) return;
    hasMoved ||= Math.abs(event.clientX - start.clientX) > drag.threshold;
    if (hasMoved) drag.move(event);
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', () => finish(false), options);
  addEventListener('pointercancel', () => finish(true), options);
  addEventListener('keydown', (event) => event.key === 'Escape' && finish(true), options);
}

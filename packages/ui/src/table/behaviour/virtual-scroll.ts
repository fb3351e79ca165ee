import type { Screen } from '../screen.ts';
import { DrawnRows } from './drawn-rows.ts';
import { ScrollScale } from './scroll-scale.ts';

/** The most rows that are drawn without virtual scrolling. */
export const MOST_PLAIN_ROWS = 200;
const FIRST_ROWS = 40;
/** The rows that are drawn beyond each end of the view, and the fewest before more are drawn. */
const OVERSCAN = 8;
const LEAST_OVERSCAN = 2;
/** A move of more view heights than this is a drag of the scrollbar. */
const FARTHEST_ROLL = 3;
const TALLEST_VIEW = 4000;
const IDLE_MILLIS = 200;

/**
 * Draws only the rows in view, between two spacers. After each render the top spacer is sized to keep
 * one anchor row where it was, so uneven rows cause no jump and no height has to be remembered. When
 * scrolling rests, the spacer and the scrollbar go back together to where the scale puts them.
 */
export class VirtualScroll {
  /** False if the host gives a viewport of its own. */
  isInCharge = true;
  #topSpace = 0;
  #rowHeight = Infinity;
  #anchor = { index: 0, top: 0 };
  #viewport: { start: number; end: number } | undefined;
  /** Where the user was, for a table that leaves the page and comes back. */
  #position = { top: 0, left: 0 };
  #afterRender: (() => void) | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly screen: Screen) {}

  get isOn(): boolean {
    const { look, view } = this.screen;
    return this.isInCharge && (look.virtualScrolling ?? view.rowCount > MOST_PLAIN_ROWS);
  }

  /** Keeps the viewport within the rows that there are. It needs no page. */
  fitViewport(): void {
    if (!this.isInCharge) return;
    const { look, view } = this.screen;
    if (!this.isOn) {
      this.#viewport = undefined;
      const end = look.virtualScrolling === false ? Number.MAX_SAFE_INTEGER : MOST_PLAIN_ROWS;
      if (view.rows.length < view.rowCount || view.rowStart > 0) this.#request(0, end);
    } else if (!this.#viewport || view.rows.length === 0) {
      const start = this.#viewport ? Math.max(view.rowCount - FIRST_ROWS, 0) : 0;
      this.#draw(start, start + FIRST_ROWS);
    }
  }

  mount(scroller: HTMLElement, signal: AbortSignal): void {
    if (this.#position.top > 0 || this.#position.left !== 0) {
      const drawn = new DrawnRows(this.screen.grid);
      if (this.isOn && drawn.elements.length > 0) this.#setSpaces(this.#topSpace, drawn);
      scroller.scrollTo({ ...this.#position, behavior: 'instant' });
    }
    const onScroll = () => {
      this.#position = { top: scroller.scrollTop, left: scroller.scrollLeft };
      this.#follow();
      clearTimeout(this.#idleTimer);
      this.#idleTimer = setTimeout(() => this.#realign(), IDLE_MILLIS);
    };
    scroller.addEventListener('scroll', onScroll, { signal, passive: true });
    signal.addEventListener('abort', () => clearTimeout(this.#idleTimer));
  }

  /** For when rows may have another height. */
  forgetRowHeight(): void {
    this.#rowHeight = Infinity;
  }

  toTop(): void {
    this.#anchor = { index: 0, top: 0 };
    this.#topSpace = this.#position.top = 0;
    if (this.#scroller) this.#scroller.scrollTop = 0;
    if (this.isOn) this.#draw(0, Math.max(FIRST_ROWS, this.#rowsInView + OVERSCAN));
  }

  /** Brings a row into view, and then hands its element on. */
  reveal(index: number, then?: (row: HTMLElement) => void): void {
    const show = () => {
      const drawn = new DrawnRows(this.screen.grid);
      const row = drawn.elements[index - drawn.start];
      row?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      if (row) then?.(row);
    };
    if (!this.isOn || new DrawnRows(this.screen.grid).has(index)) return show();
    this.#anchor = { index, top: this.#scale.offsetOf(index) };
    this.#afterRender = show;
    this.#draw(index - this.#rowsInView - OVERSCAN, index + this.#rowsInView + OVERSCAN);
  }

  rendered(): void {
    const drawn = new DrawnRows(this.screen.grid);
    if (!this.isOn || drawn.elements.length === 0 || !this.#isCurrent(drawn)) return;
    const { index, top } = this.#anchor;
    // Measuring forces a layout, in which too short a table would lose its scroll position.
    this.#setSpaces(Math.max(this.#topSpace, top), drawn);
    this.#rowHeight = Math.min(this.#rowHeight, drawn.leastHeight);
    const wanted = drawn.has(index) ? top - drawn.topOf(index) : this.#scale.offsetOf(drawn.start);
    const hasRoom = drawn.start === 0 ? Math.abs(wanted) < 0.5 : wanted >= this.#scale.rowHeight;
    if (hasRoom) this.#setSpaces(wanted, drawn);
    else this.#realign(wanted);

    const task = this.#afterRender;
    this.#afterRender = undefined;
    task?.();
    this.#follow();
  }

  get #scroller(): HTMLElement | undefined {
    return this.screen.part('.tg-scroller');
  }

  get #scale(): ScrollScale {
    return new ScrollScale(
      this.screen.view.rowCount,
      Number.isFinite(this.#rowHeight) ? this.#rowHeight : 32,
    );
  }

  get #rowsInView(): number {
    return Math.ceil(
      Math.min(this.#scroller?.clientHeight ?? 0, TALLEST_VIEW) / this.#scale.rowHeight,
    );
  }

  /** False while a render is on its way, and while the table is hidden and so measures nothing. */
  #isCurrent({ start, elements }: DrawnRows): boolean {
    const { rowStart, rows } = this.screen.view;
    return start === rowStart && elements.length === rows.length && !!this.#scroller?.clientHeight;
  }

  #request(start: number, end: number): void {
    this.screen.table.update({ viewport: { start, end } });
  }

  #draw(start: number, end: number): void {
    if (this.#viewport?.start === Math.max(start, 0) && this.#viewport.end === end) return;
    this.#viewport = { start: Math.max(start, 0), end };
    this.#request(this.#viewport.start, end);
  }

  #setSpaces(topSpace: number, { end }: DrawnRows): void {
    const { rows } = this.screen.grid!.tBodies[0]!;
    const scale = this.#scale;
    this.#topSpace = topSpace;
    rows[0]!.style.height = `${topSpace}px`;
    rows[rows.length - 1]!.style.height =
      `${scale.offsetOf(scale.rowCount) - scale.offsetOf(end)}px`;
  }

  /** Moves the top spacer and the scroll position by the same amount, so nothing seems to move. */
  #realign(topSpace = this.#topSpace): void {
    const [scroller, drawn] = [this.#scroller, new DrawnRows(this.screen.grid)];
    if (!scroller || !this.isOn || !this.#isCurrent(drawn)) return;
    const shift = this.#scale.offsetOf(drawn.start) - topSpace;
    const { scrollTop } = scroller;
    // A scroll position is a whole number of pixels.
    const step = drawn.start === 0 ? shift : Math.round(shift);
    this.#setSpaces(topSpace + step, drawn);
    this.#anchor.top += step;
    if (step !== 0 && scrollTop > 0) scroller.scrollTop = scrollTop + step;
  }

  /** Draws the rows for the scroll position, and notes which one must keep its place. */
  #follow(): void {
    const [scroller, drawn] = [this.#scroller, new DrawnRows(this.screen.grid)];
    if (!scroller || !this.isOn || !drawn.elements[0] || !this.#isCurrent(drawn)) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const [scale, rowsInView] = [this.#scale, this.#rowsInView];
    const distance = scrollTop - this.#topSpace;
    const beyond = Math.min(distance, 0) + Math.max(distance - drawn.topOf(drawn.end), 0);
    const nearest = drawn.indexAt(distance);

    let first = Math.max(nearest + Math.floor(beyond / scale.rowHeight), 0);
    this.#anchor = { index: nearest, top: this.#topSpace + drawn.topOf(nearest) };
    if (scrollTop + clientHeight >= scrollHeight - 1 && drawn.end < scale.rowCount) {
      first = Math.max(scale.rowCount - rowsInView, 0);
      this.#afterRender = () => (scroller.scrollTop = scroller.scrollHeight);
      this.#anchor = { index: first, top: scale.offsetOf(first) };
    } else if (Math.abs(beyond) > FARTHEST_ROLL * clientHeight || scrollTop <= 0) {
      first = scale.indexAt(scrollTop);
      this.#anchor = { index: first, top: scale.offsetOf(first) };
    }

    const last = first + rowsInView;
    const hasAbove = drawn.start <= Math.max(first - LEAST_OVERSCAN, 0);
    const hasBelow = drawn.end >= Math.min(last + LEAST_OVERSCAN, scale.rowCount);
    if (hasAbove && hasBelow) return;
    // The anchor stays drawn, since its true distance from the rows in view has yet to be measured.
    const { index } = this.#anchor;
    this.#draw(Math.min(first - OVERSCAN, index), Math.max(last + OVERSCAN, index + 1));
  }
}

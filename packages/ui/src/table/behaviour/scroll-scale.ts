/** Browsers cap a height, Firefox near 17M pixels, and positions lose their fractions well before. */
const TALLEST = 4_000_000;
/** The rows at each end keep their true height, so that a wheel can roll all the way to the end. */
const EDGE_ROWS = 500;

/** Maps rows that are not drawn to the pixels that stand in for them. */
export class ScrollScale {
  readonly #edge: number;
  /** The pixels for a row between the edges. */
  readonly #middleHeight: number;

  constructor(
    readonly rowCount: number,
    readonly rowHeight: number,
  ) {
    this.#edge = Math.min(EDGE_ROWS, rowCount / 2);
    this.#middleHeight = Math.min(rowHeight, TALLEST / rowCount);
  }

  offsetOf(index: number): number {
    const middleRows = Math.min(Math.max(index - this.#edge, 0), this.rowCount - 2 * this.#edge);
    return middleRows * this.#middleHeight + (index - middleRows) * this.rowHeight;
  }

  indexAt(offset: number): number {
    const middleSpan = (this.rowCount - 2 * this.#edge) * this.#middleHeight;
    const inMiddle = Math.min(Math.max(offset - this.#edge * this.rowHeight, 0), middleSpan);
    const index = inMiddle / this.#middleHeight + (offset - inMiddle) / this.rowHeight;
    return Math.min(Math.max(Math.floor(index), 0), this.rowCount - 1);
  }
}

/** The elements of the rows in view, in order. A focused row that is kept out of sight is not one. */
export function drawnRowsOf(grid: HTMLTableElement | undefined): HTMLTableRowElement[] {
  return [...(grid?.tBodies[0]?.rows ?? [])].filter(
    (row) => row.dataset.index !== undefined && !row.classList.contains('tg-parked'),
  );
}

export const indexOfRow = (row: HTMLElement): number => Number(row.dataset.index);

/** The drawn rows as they measure now. */
export class DrawnRows {
  readonly elements: HTMLTableRowElement[];
  readonly start: number;
  readonly end: number;

  constructor(grid: HTMLTableElement | undefined) {
    this.elements = drawnRowsOf(grid);
    this.start = this.elements[0] ? indexOfRow(this.elements[0]) : 0;
    this.end = this.start + this.elements.length;
  }

  has(index: number): boolean {
    return index >= this.start && index < this.end;
  }

  /** How far a row is below the first. `end` gives the height of them all. */
  topOf(index: number): number {
    const { top, bottom } =
      this.elements[Math.min(index, this.end - 1) - this.start]!.getBoundingClientRect();
    return (index < this.end ? top : bottom) - this.elements[0]!.getBoundingClientRect().top;
  }

  /** The row at a distance below the first, or else the nearest. */
  indexAt(distance: number): number {
    let index = this.start;
    while (index + 1 < this.end && this.topOf(index + 1) <= distance) index++;
    return index;
  }

  get leastHeight(): number {
    const rows = this.elements.filter((row) => row.hasAttribute('tabindex'));
    return Math.min(...rows.map((row) => row.getBoundingClientRect().height || Infinity));
  }
}

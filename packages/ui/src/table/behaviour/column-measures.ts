import type { Screen } from '../screen.ts';

/** Browsers differ in what they leave over, and a held column must never cause a scrollbar. */
const SLACK = 0.5;

/** Gives the stylesheet what only layout knows: where pinned columns stand, and how wide the rest are. */
export class ColumnMeasures {
  #heldFor: readonly unknown[] = [];

  constructor(private readonly screen: Screen) {}

  rendered(): void {
    const { grid, scroll, view, state, look } = this.screen;
    const scroller = grid?.parentElement;
    if (!grid || !scroller) return;
    const headings = [...(grid.tHead?.rows[0]?.cells ?? [])];
    const cols = [...(grid.querySelector('colgroup')?.children ?? [])] as HTMLElement[];
    const occasion = [
      view.columns,
      view.controls,
      state.draftWidths,
      look,
      scroll.isOn,
      scroller.clientWidth,
    ];
    if (occasion.some((part, i) => part !== this.#heldFor[i])) {
      for (const col of cols) col.style.width = '';
    }
    this.#heldFor = occasion;

    const widths = headings.map((heading) => heading.getBoundingClientRect().width);
    const sum = (from: number, to?: number) => widths.slice(from, to).reduce((a, b) => a + b, 0);
    const set = (name: string, pixels = 0) => scroller.style.setProperty(name, `${pixels}px`);
    const [headHeight, footHeight] = [grid.tHead?.offsetHeight, grid.tFoot?.offsetHeight];
    set('--_head', headHeight);
    set('--_foot', footHeight);
    headings.forEach(({ dataset, classList }, i) => {
      if (dataset.pinned) set(`--_pin-${i}`, dataset.pinned === 'start' ? sum(0, i) : sum(i + 1));
      // Columns would otherwise follow the rows in view, and wobble as they scroll by.
      const isHeld =
        scroll.isOn && classList.contains('tg-heading') && !classList.contains('tg-sized');
      if (isHeld && !cols[i]!.style.width && widths[i])
        cols[i]!.style.width = `${widths[i] - SLACK}px`;
    });
  }
}

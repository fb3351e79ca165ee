import type { Range } from '../../query/query.ts';
import type { Heading, OutlineItem } from './outline.ts';

/** What one row of the page stands for. A position is a place among the matches. */
export type Slot =
  | { readonly kind: 'group'; readonly heading: Heading }
  | { readonly kind: 'record' | 'detail'; readonly position: number }
  | { readonly kind: 'annotation'; readonly position: number; readonly text: string };

/** A row that goes before the record at its position, or for a detail row, after it. */
export type Insert = Extract<Slot, { position: number }>;

/**
 * The rows of one page. Records in a row are kept as one stretch, so finding the rows of a viewport
 * costs the same for a million records as for ten.
 */
export class RowLayout {
  rowCount = 0;
  /** For each stretch, its first slot and the index of that row. */
  readonly #slots: Slot[] = [];
  readonly #starts: number[] = [];

  constructor(items: readonly OutlineItem[], inserts: readonly Insert[]) {
    const order = (insert: Insert) => insert.position + (insert.kind === 'detail' ? 0.5 : 0);
    const pending = inserts.toSorted((a, b) => order(b) - order(a));
    for (const item of items) {
      if ('group' in item) this.#add({ kind: 'group', heading: item }, 1);
      else this.#addRun(item, pending);
    }
    for (const insert of pending.reverse()) if (insert.kind === 'annotation') this.#add(insert, 1);
  }

  /** The slots of the rows from `start` up to `end`. */
  slotsIn({ start, end }: Range): Slot[] {
    const slots: Slot[] = [];
    let stretch = this.#stretchOf(start);
    for (let index = start; index < Math.min(end, this.rowCount); index++) {
      if (index === this.#starts[stretch + 1]) stretch++;
      const [first, offset] = [this.#slots[stretch]!, index - this.#starts[stretch]!];
      slots.push(first.kind === 'record' ? { ...first, position: first.position + offset } : first);
    }
    return slots;
  }

  /** Takes inserts from the end of `pending`. Those of records that are not shown are dropped. */
  #addRun({ start, end }: Range, pending: Insert[]): void {
    let position = start;
    while (pending.length > 0 && pending.at(-1)!.position < end) {
      const insert = pending.pop()!;
      if (insert.position < start) continue;
      const stop = insert.position + (insert.kind === 'detail' ? 1 : 0);
      this.#add({ kind: 'record', position }, stop - position);
      this.#add(insert, 1);
      position = stop;
    }
    this.#add({ kind: 'record', position }, end - position);
  }

  #add(slot: Slot, length: number): void {
    if (length === 0) return;
    this.#slots.push(slot);
    this.#starts.push(this.rowCount);
    this.rowCount += length;
  }

  #stretchOf(index: number): number {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

import type { ColumnView } from '@tallygrid/core';
import { directionOf, followDrag, inlineStepOf } from '../../browser/pointer.ts';
import type { Screen } from '../screen.ts';

const DRAG_THRESHOLD = 6;
const KEY_STEP = 16;
const NARROWEST = 40;

const headingsOf = (screen: Screen) =>
  [...screen.grid!.tHead!.rows[0]!.cells].filter((cell) => cell.classList.contains('tg-heading'));

const positionOf = (screen: Screen, fieldName: string) =>
  screen.view.columns.findIndex((column) => column.fieldName === fieldName);

/** A column's width, and those of the columns before it, which must hold still while its edge moves. */
function widthsUpTo(screen: Screen, fieldName: string): Map<string, number> {
  const headings = headingsOf(screen);
  const columns = screen.view.columns.slice(0, positionOf(screen, fieldName) + 1);
  return new Map(
    columns.map((it, i) => [it.fieldName, headings[i]!.getBoundingClientRect().width]),
  );
}

function commitWidths(screen: Screen, widths: ReadonlyMap<string, number>): void {
  for (const [fieldName, width] of widths) screen.table.resizeColumn(fieldName, width);
}

export function startResize(screen: Screen, column: ColumnView, start: PointerEvent): void {
  const { fieldName, pinned } = column;
  const widths = widthsUpTo(screen, fieldName);
  // A column that is pinned at the end grows from its other edge.
  const sign = directionOf(screen.grid!) * (pinned === 'end' ? -1 : 1);
  const move = (event: PointerEvent) => {
    const width = Math.max(
      widths.get(fieldName)! + (event.clientX - start.clientX) * sign,
      NARROWEST,
    );
    screen.set({ draftWidths: new Map(pinned === 'end' ? [] : widths).set(fieldName, width) });
  };
  const end = (isCancelled: boolean) => {
    if (!isCancelled) commitWidths(screen, screen.state.draftWidths!);
    screen.set({ draftWidths: undefined });
  };
  followDrag(start, { threshold: 0, move, end }, screen.page!.signal);
}

export function moveColumn(screen: Screen, fieldName: string, index: number): void {
  screen.table.moveColumn(fieldName, index);
  const [position, count] = [positionOf(screen, fieldName) + 1, screen.view.columns.length];
  const column = screen.labelOf(fieldName);
  screen.set({ announcement: screen.say('columnMoved', { column, position, count }) });
}

/** Whether a column can take a place. Pinned and loose columns do not mix. */
export function canMoveTo(screen: Screen, column: ColumnView, index: number): boolean {
  const other = screen.view.columns[index];
  return screen.view.controls.columnDrag && other !== undefined && other.pinned === column.pinned;
}

export function startDrag(screen: Screen, column: ColumnView, start: PointerEvent): void {
  const { fieldName } = column;
  const move = ({ clientX }: PointerEvent) => {
    const index = headingsOf(screen).findIndex((heading, i) => {
      const { left, right } = heading.getBoundingClientRect();
      return clientX >= left && clientX < right && canMoveTo(screen, column, i);
    });
    if (index >= 0 && index !== screen.state.drag?.index)
      screen.set({ drag: { fieldName, index } });
  };
  const end = (isCancelled: boolean) => {
    const { drag } = screen.state;
    screen.set({ drag: undefined });
    if (drag && !isCancelled) moveColumn(screen, fieldName, drag.index);
  };
  followDrag(start, { threshold: DRAG_THRESHOLD, move, end }, screen.page!.signal);
}

function resizeByKey(screen: Screen, fieldName: string, step: number): void {
  const widths = widthsUpTo(screen, fieldName);
  const width = Math.max(Math.round(widths.get(fieldName)!) + step * KEY_STEP, NARROWEST);
  commitWidths(screen, widths.set(fieldName, width));
  screen.set({
    announcement: screen.say('columnResized', { column: screen.labelOf(fieldName), width }),
  });
}

/** Shift and an arrow resize, with Ctrl they move, and an arrow alone goes to the next control. */
export function onHeadingArrow(screen: Screen, column: ColumnView, event: KeyboardEvent): void {
  const step = inlineStepOf(event, screen.grid!);
  if (step === 0 || event.altKey) return;
  event.preventDefault();
  const { fieldName } = column;
  if (!event.shiftKey) {
    const controls = [...screen.grid!.tHead!.querySelectorAll<HTMLElement>('.tg-heading-control')];
    controls[controls.indexOf(event.target as HTMLElement) + step]?.focus();
  } else if (event.ctrlKey || event.metaKey) {
    const index = positionOf(screen, fieldName) + step;
    if (canMoveTo(screen, column, index)) moveColumn(screen, fieldName, index);
  } else if (screen.view.controls.columnResize) resizeByKey(screen, fieldName, step);
}

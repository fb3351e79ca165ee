import type { GroupRow, RecordRow, ViewRow } from '@tallygrid/core';
import { inlineStepOf, isFromControl } from '../../browser/pointer.ts';
import type { Handlers } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';
import { indexOfRow } from './drawn-rows.ts';

type FocusableRow = RecordRow | GroupRow;

/** Focuses the row at an index, or the next that takes the focus. Both ends wrap round. */
function focusRow(
  screen: Screen,
  wanted: number,
  step: 1 | -1,
  then?: (row: ViewRow) => void,
): void {
  const { rowCount } = screen.view;
  const index = (wanted + rowCount) % rowCount;
  screen.scroll.reveal(index, (element) => {
    if (!element.hasAttribute('tabindex')) return focusRow(screen, index + step, step, then);
    element.focus({ preventScroll: true });
    then?.(screen.view.rows[index - screen.view.rowStart]!);
  });
}

export function select(screen: Screen, row: FocusableRow, event: MouseEvent | KeyboardEvent): void {
  if (event.shiftKey && row.kind === 'record') screen.table.selectRange(row.key);
  else screen.table.toggleSelected(row.key);
}

function copySelection(screen: Screen): void {
  const { selectedCount } = screen.view;
  let text: string;
  try {
    text = screen.table.toCsv({ selectedOnly: true, delimiter: '\t' });
  } catch {
    return screen.set({ notice: screen.say('copyFailed') });
  }
  const announce = () =>
    screen.set({ announcement: screen.say('copied', { count: selectedCount }) });
  // The copy event needs no permission and no secure page, but Safari fires it only on a selection.
  let isCopied = false;
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    isCopied = true;
    announce();
  };
  addEventListener('copy', fill, { once: true });
  setTimeout(() => {
    removeEventListener('copy', fill);
    if (!isCopied) navigator.clipboard?.writeText(text).then(announce, () => {});
  });
}

function setExpanded({ table }: Screen, row: FocusableRow, isExpanded?: boolean): void {
  const isOpen = row.kind === 'group' ? row.expanded : row.expander?.expanded;
  if (isOpen === undefined || isOpen === isExpanded) return;
  if (row.kind === 'group') table.toggleGroup(row.key);
  else table.toggleExpanded(row.key);
}

function moveByArrow(screen: Screen, row: FocusableRow, index: number, event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : -1;
  const { controls, rowCount } = screen.view;
  if (!event.shiftKey || controls.selectionMode !== 'multi')
    return focusRow(screen, index + step, step);
  if (index + step < 0 || index + step >= rowCount) return;
  if (row.kind === 'record' && !row.selected) screen.table.toggleSelected(row.key);
  focusRow(screen, index + step, step, (reached) => screen.table.selectRange(reached.key));
}

/** What a key does on a row, or undefined if it is left to the browser. */
function keyActionOf(
  screen: Screen,
  row: FocusableRow,
  element: HTMLElement,
  event: KeyboardEvent,
) {
  const { table, view } = screen;
  const index = indexOfRow(element);
  const pageRows = Math.max(
    Math.floor(screen.grid!.parentElement!.clientHeight / element.offsetHeight) - 2,
    1,
  );
  if (event.ctrlKey || event.metaKey) {
    const letter = event.key.toLowerCase();
    if (letter === 'a' && view.controls.selectionMode === 'multi') return table.selectAll;
    if (letter === 'c' && view.selectedCount > 0 && getSelection()?.isCollapsed)
      copySelection(screen);
  }
  const step = inlineStepOf(event, element);
  const moves: Record<string, () => void> = {
    ArrowDown: () => moveByArrow(screen, row, index, event),
    ArrowUp: () => moveByArrow(screen, row, index, event),
    Home: () => focusRow(screen, 0, 1),
    End: () => focusRow(screen, view.rowCount - 1, -1),
    PageDown: () => focusRow(screen, Math.min(index + pageRows, view.rowCount - 1), -1),
    PageUp: () => focusRow(screen, Math.max(index - pageRows, 0), 1),
  };
  if (moves[event.key] || event.target !== element) return moves[event.key];
  if (event.key === ' ') return () => select(screen, row, event);
  if (event.key === 'Enter') return () => setExpanded(screen, row);
  const canExpand = row.kind === 'group' || row.expander;
  return step !== 0 && canExpand ? () => setExpanded(screen, row, step > 0) : undefined;
}

export function rowHandlers(screen: Screen, row: ViewRow): Handlers {
  const focusin = (_: Event, element: HTMLElement) => {
    const [{ active }, index] = [screen.state, indexOfRow(element)];
    if (active?.row.key !== row.key || active.index !== index)
      screen.set({ active: { row, index } });
  };
  if (row.kind !== 'record' && row.kind !== 'group') return { focusin };
  return {
    focusin,
    click(event, element) {
      // The end of a drag that selects text is a click too.
      if (isFromControl(event, element) || (!event.shiftKey && getSelection()?.type === 'Range'))
        return;
      if (event.shiftKey) getSelection()?.removeAllRanges();
      if (row.kind === 'group') screen.table.toggleGroup(row.key);
      else select(screen, row, event);
    },
    keydown(event, element) {
      const target = event.target as HTMLElement;
      const isOurs =
        target === element ||
        (element.contains(target) && !element.contains(target.closest('.tg-custom')));
      if (!isOurs || event.altKey || event.defaultPrevented) return;
      const action = keyActionOf(screen, row, element, event);
      if (!action) return;
      event.preventDefault();
      action();
    },
  };
}

import type { SummaryCell } from '@tallygrid/core';
import { button } from '../../markup/controls.ts';
import { h, type Child, type MarkupElement } from '../../markup/markup.ts';
import { parseStyle } from '../../markup/safe-style.ts';
import type { Screen } from '../screen.ts';
import type { Lanes } from './lanes.ts';
import { failureMark } from './row-scope.ts';

/** A label and its figure, or one figure for each currency. */
export function summaryMarkup(
  screen: Screen,
  cell: SummaryCell,
  press?: () => void,
): MarkupElement {
  const figures = (cell.figures ?? [cell.text]).map((text) =>
    h('span', { class: 'tg-figure' }, text),
  );
  const props = { class: 'tg-figures', style: parseStyle(cell.inlineValueStyle) };
  return h('div', { class: 'tg-summary' }, [
    cell.label &&
      h('span', { class: cell.isTitle ? 'tg-summary-title' : 'tg-summary-label' }, cell.label),
    cell.text &&
      (press
        ? button({ ...props, class: 'tg-figures tg-link', press }, figures)
        : h('span', props, figures)),
    cell.failed && failureMark(screen),
  ]);
}

export function footMarkup(screen: Screen, lanes: Lanes, firstRowIndex: number): Child {
  const { summaryRows, columns } = screen.view;
  const rows = summaryRows.map((cells, rowIndex) =>
    h('tr', { 'aria-rowindex': firstRowIndex + rowIndex }, [
      lanes.selector && h('td', lanes.selector),
      cells.map((cell, i) => {
        const trigger = () => screen.table.triggerSummaryAction(rowIndex, columns[i]!.fieldName);
        const press = cell?.actionId === undefined ? undefined : trigger;
        return h('td', lanes.data[i]!, cell && summaryMarkup(screen, cell, press));
      }),
      lanes.actions && h('td', lanes.actions),
    ]),
  );
  return rows.length > 0 && h('tfoot', {}, rows);
}

import type { Cell, GroupRow } from '@tallygrid/core';
import { button } from '../../markup/controls.ts';
import { icon } from '../../markup/icons.ts';
import { h, type Child, type MarkupElement } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';
import { selectorCell, type RowScope } from './row-scope.ts';
import { summaryMarkup } from './summary.ts';

/** A sum needs no label to read as a subtotal. Any other figure does. */
function subtotalOf(screen: Screen, cell: Cell | undefined): Child {
  if (!cell?.summary) return undefined;
  const { label } = cell.summary;
  return summaryMarkup(screen, {
    ...cell.summary,
    label: label === screen.say('sum') ? '' : label,
  });
}

function toggleOf(screen: Screen, row: GroupRow): MarkupElement {
  return button(
    {
      class: 'tg-group-toggle',
      style: { '--_depth': String(row.depth) },
      // Enter on the row does the same.
      tabindex: -1,
      'aria-expanded': row.expanded,
      press: () => screen.table.toggleGroup(row.key),
    },
    [
      icon(row.expanded ? 'keyboard_arrow_down' : 'chevron_right'),
      h('span', { class: 'tg-group-label' }, row.label),
      h('span', {}, row.text),
      h('span', { class: 'tg-count' }, screen.number(row.count)),
      row.continued && h('span', { class: 'tg-group-label' }, screen.say('continued')),
    ],
  );
}

/** The heading spans the columns before the first subtotal. */
export function groupRowMarkup(row: GroupRow, scope: RowScope): MarkupElement {
  const { screen, lanes, attributes, tabindex } = scope;
  const { columns } = screen.view;
  const stop = row.cells.findIndex((cell, i) => cell.summary ?? columns[i]!.pinned === 'end');
  const span = stop < 0 ? row.cells.length : Math.max(stop, 1);
  const [first] = lanes.data;
  const pinning = columns[span - 1]?.pinned === 'start' ? first : { style: first?.style };
  return h(
    'tr',
    { ...attributes, tabindex, 'aria-level': row.depth + 1, 'aria-expanded': row.expanded },
    [
      selectorCell(row, scope),
      h('td', { ...pinning, key: 'heading', class: 'tg-group-heading', colspan: span }, [
        toggleOf(screen, row),
        subtotalOf(screen, row.cells[0]),
      ]),
      row.cells
        .slice(span)
        .map((cell, i) => h('td', lanes.data[span + i]!, subtotalOf(screen, cell))),
      lanes.actions && h('td', lanes.actions),
    ],
  );
}

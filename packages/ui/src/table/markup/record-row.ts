import type { Cell, RecordRow } from '@tallygrid/core';
import { button, iconButton } from '../../markup/controls.ts';
import { icon, namedIcon } from '../../markup/icons.ts';
import { h, slot, type Child, type MarkupElement } from '../../markup/markup.ts';
import { safeStyle } from '../../markup/safe-style.ts';
import type { CellSlotProps } from '../table-props.ts';
import type { Lane } from './lanes.ts';
import { offersOf, type Offer } from './offers.ts';
import { failureMark, selectorCell, type RowScope } from './row-scope.ts';

function faceOf(cell: Cell, { screen }: RowScope): string | Child {
  if (cell.icon) {
    const label = cell.icon.title ?? cell.text;
    const attributes = label ? { role: 'img', 'aria-label': label, title: label } : {};
    const style = safeStyle({ color: cell.icon.color });
    const face = namedIcon(screen, cell.icon.icon) || icon('circle');
    return h('span', { key: 'icon', class: 'tg-cell-icon', style, ...attributes }, face);
  }
  if (cell.html === undefined) return cell.text;
  return h('div', { key: 'html', class: 'tg-html tg-custom', html: cell.html });
}

function contentOf(row: RecordRow, cell: Cell, describedBy: string | undefined, scope: RowScope) {
  const { screen, tabindex } = scope;
  const { fieldName, value, text, action } = cell;
  if (screen.slots.has(`cell-${fieldName}`)) {
    const { record, key: recordKey, selected } = row;
    const props: CellSlotProps = { record, recordKey, value, text, selected };
    return h('div', { key: 'own', class: 'tg-custom' }, slot(`cell-${fieldName}`, props));
  }
  const face = faceOf(cell, scope);
  if (!action) return face;
  return button(
    {
      class: cell.icon ? 'tg-icon-button' : 'tg-link',
      tabindex,
      disabled: !action.enabled,
      'aria-label': cell.icon && (cell.icon.title || text || screen.labelOf(fieldName)),
      'aria-describedby': describedBy,
      press: () => screen.table.triggerFieldAction(row.key, fieldName),
    },
    face,
  );
}

function cellMarkup(row: RecordRow, cell: Cell, lane: Lane, scope: RowScope): MarkupElement {
  const { screen } = scope;
  const { fieldName, tooltip, colors, failed } = cell;
  const describedBy =
    scope.tooltipFieldName === fieldName ? `${screen.state.id}-tooltip` : undefined;
  const content = contentOf(row, cell, describedBy, scope);
  if (!tooltip && !colors && !failed) return h('td', lane, content);
  const colorStyle = safeStyle({
    color: colors?.color,
    'background-color': colors?.backgroundColor,
  });
  return h(
    'td',
    {
      ...lane,
      style: { ...lane.style, ...colorStyle },
      tabindex: tooltip && !cell.action ? scope.tabindex : undefined,
      'aria-describedby': describedBy,
      on: tooltip && screen.tooltips.handlersFor(row.key, fieldName),
    },
    failed
      ? [typeof content === 'string' ? h('span', {}, content) : content, failureMark(screen)]
      : content,
  );
}

function offerMarkup(
  { key, label, face, disabled, expanded, style, choose }: Offer,
  tabindex: number,
) {
  const props = { key, tabindex, disabled, 'aria-expanded': expanded, press: choose };
  // An icon that nobody can draw gives way to the action's title.
  return style === 'icon' && face
    ? iconButton(face, label, props)
    : button({ ...props, class: 'tg-link' }, label);
}

function actionsCell(row: RecordRow, { screen, lanes, tabindex, isMenuOpen }: RowScope): Child {
  if (!lanes.actions) return undefined;
  const offers = offersOf(screen, row);
  const items = offers.filter((it) => it.style !== 'menu').map((it) => offerMarkup(it, tabindex));
  if (items.length < offers.length) {
    const more = iconButton('more_vert', screen.say('moreActions'), {
      key: 'more',
      tabindex,
      'aria-haspopup': 'menu',
      'aria-expanded': isMenuOpen,
      press: (_, element) => screen.popup.toggle({ kind: 'actions', key: row.key }, element),
    });
    items.splice(
      items.at(-1)?.key === 'expander' && screen.view.controls.details?.position === 'end'
        ? -1
        : items.length,
      0,
      more,
    );
  }
  return h('td', lanes.actions, h('div', { class: 'tg-action-list' }, items));
}

export function recordRowMarkup(row: RecordRow, scope: RowScope): MarkupElement {
  const { screen, lanes, attributes, tabindex } = scope;
  const depth = screen.view.groupByFieldNames.length;
  return h(
    'tr',
    {
      ...attributes,
      tabindex,
      'aria-selected': row.selectable ? row.selected : undefined,
      'aria-level': depth > 0 ? depth + 1 : undefined,
    },
    [
      selectorCell(row, scope),
      row.cells.map((cell, i) => cellMarkup(row, cell, lanes.data[i]!, scope)),
      actionsCell(row, scope),
    ],
  );
}

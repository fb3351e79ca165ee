import { h, type Child } from '../../markup/markup.ts';
import { menu } from '../../markup/menu.ts';
import { safeStyle } from '../../markup/safe-style.ts';
import type { Screen, ScreenState } from '../screen.ts';
import { columnMenuOf } from './column-menu.ts';
import { filterDialog } from './filter-dialog.ts';
import { offersOf } from './offers.ts';

function popupContent(screen: Screen, popup: NonNullable<ScreenState['popup']>): Child {
  const { view, table, state } = screen;
  const { close } = screen.popup;
  if (popup.kind === 'actions') {
    const row = screen.rowOf(popup.key);
    const offers = row?.kind === 'record' ? offersOf(screen, row) : [];
    return menu(screen.say('actions'), [offers.filter((offer) => offer.style === 'menu')], close);
  }
  if ('fieldName' in popup) {
    const column = view.columns.find(({ fieldName }) => fieldName === popup.fieldName);
    if (!column) return undefined;
    if (popup.kind === 'filter')
      return state.filterDraft && filterDialog(screen, column, state.filterDraft);
    return menu(
      screen.say('columnMenu', { column: column.label }),
      columnMenuOf(screen, column, popup.anchor),
      close,
    );
  }
  const isSearch = popup.kind === 'searchColumns';
  const switches = view.allColumns
    .filter((column) => column.filterable || !isSearch)
    .map(({ fieldName, label, searched, visible }) => ({
      label: label || fieldName,
      checked: isSearch ? searched : visible,
      disabled: !isSearch && visible && view.columns.length === 1,
      choose: () => (isSearch ? table.toggleSearchColumn : table.toggleColumnVisibility)(fieldName),
    }));
  return menu(screen.say(isSearch ? 'searchIn' : 'columns'), [switches], close);
}

export function popupMarkup(screen: Screen): Child {
  const { popup } = screen.state;
  const content = popup && popupContent(screen, popup);
  return content && screen.popup.markup(popup.kind, content);
}

export function tooltipMarkup(screen: Screen): Child {
  const { tooltip: place, id } = screen.state;
  const row = place && screen.rowOf(place.key);
  const cells = row?.kind === 'record' ? row.cells : [];
  const tooltip = cells.find((cell) => cell.fieldName === place?.fieldName)?.tooltip;
  if (!tooltip) return undefined;
  const style = safeStyle({ 'max-width': tooltip.maxWidth, 'white-space': tooltip.whiteSpace });
  return h(
    'div',
    {
      id: `${id}-tooltip`,
      class: 'tg-tooltip',
      role: 'tooltip',
      popover: 'manual',
      on: screen.tooltips.ownHandlers,
    },
    h('div', { style, html: tooltip.html }),
  );
}

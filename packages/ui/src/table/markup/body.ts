import type { RowKey, ViewRow } from '@tallygrid/core';
import { hasSameElements, keyText } from '@tallygrid/core/internal';
import { button } from '../../markup/controls.ts';
import { h, slot, type MarkupElement } from '../../markup/markup.ts';
import { rowHandlers } from '../behaviour/row-gestures.ts';
import type { Screen } from '../screen.ts';
import { detailRowMarkup } from './detail-row.ts';
import { groupRowMarkup } from './group-row.ts';
import type { Lanes } from './lanes.ts';
import { recordRowMarkup } from './record-row.ts';
import type { RowScope } from './row-scope.ts';

/** Each row's markup, with all that it was made from. Adapters skip markup that they have seen. */
const madeRows = new WeakMap<ViewRow, { inputs: unknown[]; markup: MarkupElement }>();

function rowMarkup(row: ViewRow, scope: RowScope): MarkupElement {
  if (row.kind === 'record') return recordRowMarkup(row, scope);
  if (row.kind === 'group') return groupRowMarkup(row, scope);
  if (row.kind === 'detail') return detailRowMarkup(row, scope);
  return h(
    'tr',
    scope.attributes,
    h('td', { colspan: scope.lanes.count }, h('span', {}, row.text)),
  );
}

/** The row that Tab reaches: the one last focused if it is in view, or else the first. */
function tabStopOf({ view, state }: Screen): RowKey | undefined {
  const { row: active, index = 0 } = state.active ?? {};
  const key = active?.kind === 'detail' ? active.recordKey : active?.key;
  if (view.rows.some((row) => row.key === key)) return key;
  const takesFocus = (row: ViewRow) => row.kind === 'record' || row.kind === 'group';
  const inPlace = view.rows[index - view.rowStart];
  return (inPlace && takesFocus(inPlace) ? inPlace : view.rows.find(takesFocus))?.key;
}

/** The last focused row stays in the page when it scrolls away, so it keeps the focus and typed text. */
function parkedOf({ view, state: { active }, scroll }: Screen) {
  if (!active || !scroll.isOn || active.index >= view.rowCount) return undefined;
  const isInView =
    view.rows[active.index - view.rowStart] ?? view.rows.find((row) => row.key === active.row.key);
  const fits =
    'cells' in active.row ? active.row.cells.length === view.columns.length : view.controls.details;
  return !isInView && fits ? active : undefined;
}

function emptyRow(screen: Screen, lanes: Lanes): MarkupElement {
  const { view, table, slots } = screen;
  const message = (name: 'loading' | 'noMatches' | 'noRecords') => h('div', {}, screen.say(name));
  const content =
    view.status === 'loading'
      ? message('loading')
      : view.isFiltered
        ? [
            message('noMatches'),
            button({ press: () => table.clearFilters() }, screen.say('clearFilters')),
          ]
        : slots.has('empty')
          ? slot('empty')
          : view.status === 'ready' && message('noRecords');
  const cell = h('td', { colspan: lanes.count || 1 }, h('div', { class: 'tg-empty' }, content));
  return h('tr', { key: 'empty', 'aria-rowindex': 2 }, cell);
}

/** `firstRowIndex` is the `aria-rowindex` of the page's first row. */
export function bodyMarkup(screen: Screen, lanes: Lanes, firstRowIndex: number): MarkupElement {
  const { view, state, slots, scroll } = screen;
  const [tabStop, parked] = [tabStopOf(screen), parkedOf(screen)];
  const shared = [screen, JSON.stringify(lanes), slots, view.controls, screen.texts, view.locale];
  const depth = view.groupByFieldNames.length;

  function markupAt(row: ViewRow, index: number, isParked = false): MarkupElement {
    const own = {
      tabindex: row.key === tabStop ? 0 : -1,
      isMenuOpen: state.popup?.kind === 'actions' && state.popup.key === row.key,
      tooltipFieldName: state.tooltip?.key === row.key ? state.tooltip.fieldName : undefined,
    };
    const inputs = [...shared, ...Object.values(own), depth, index, firstRowIndex, isParked];
    const made = madeRows.get(row);
    if (made && hasSameElements(made.inputs, inputs)) return made.markup;
    const attributes = {
      key: keyText(row.key),
      class: [`tg-${row.kind}`, isParked && 'tg-parked', row.kind === 'record' && row.className]
        .filter(Boolean)
        .join(' '),
      'aria-rowindex': firstRowIndex + index,
      'data-index': index,
      on: rowHandlers(screen, row),
    };
    const markup = rowMarkup(row, { screen, lanes, attributes, ...own });
    madeRows.set(row, { inputs, markup });
    return markup;
  }

  const rows = view.rows.map((row, i) => markupAt(row, view.rowStart + i));
  if (parked) {
    rows.splice(
      parked.index < view.rowStart ? 0 : rows.length,
      0,
      markupAt(parked.row, parked.index, true),
    );
  }
  const spacer = (key: string) =>
    scroll.isOn &&
    h('tr', { key, class: 'tg-spacer', 'aria-hidden': true }, h('td', { colspan: lanes.count }));
  return h(
    'tbody',
    { 'data-text': view.controls.textVariant },
    view.rowCount > 0 ? [spacer('above'), rows, spacer('below')] : emptyRow(screen, lanes),
  );
}

import type { ColumnView } from '@tallygrid/core';
import { isFromControl } from '../../browser/pointer.ts';
import { button, checkbox, iconButton } from '../../markup/controls.ts';
import { icon } from '../../markup/icons.ts';
import { h, slot, spoken, type Handlers, type MarkupElement } from '../../markup/markup.ts';
import { safeStyle } from '../../markup/safe-style.ts';
import { onHeadingArrow, startDrag, startResize } from '../behaviour/column-gestures.ts';
import type { Screen } from '../screen.ts';
import { widthOf, type Lane, type Lanes } from './lanes.ts';

function sort(
  { table }: Screen,
  { fieldName }: ColumnView,
  event: MouseEvent | KeyboardEvent,
): void {
  table.toggleSort(fieldName, { append: event.ctrlKey || event.metaKey, reverse: event.shiftKey });
}

function sortKeys(screen: Screen, column: ColumnView): Handlers {
  return {
    keydown(event) {
      if (event.key === ' ' || event.key === 'Enter') sort(screen, column, event);
      else if (event.key === 'Backspace' || event.key === 'Delete')
        screen.table.resetSortFrom(column.fieldName);
      else return;
      event.preventDefault();
    },
    // Firefox clicks on the release of Space, whatever became of the press.
    keyup: (event) => event.key === ' ' && event.preventDefault(),
  };
}

function titleMarkup(screen: Screen, column: ColumnView) {
  const { fieldName, label, sortable, sortDirection, sortPrecedence } = column;
  const isCustom = screen.slots.has(`header-${fieldName}`);
  const text = isCustom
    ? h('span', { class: 'tg-label tg-custom' }, slot(`header-${fieldName}`, { column }))
    : h('span', { class: 'tg-label' }, label);
  if (!sortable) return text;
  return [
    isCustom && text,
    button(
      {
        class: 'tg-sort tg-heading-control',
        'aria-label':
          isCustom || !label ? screen.say('sortBy', { column: label || fieldName }) : undefined,
        press: (event) => sort(screen, column, event),
        on: sortKeys(screen, column),
      },
      [!isCustom && text, icon(sortDirection === 'desc' ? 'arrow_downward' : 'arrow_upward')],
    ),
    sortPrecedence !== undefined &&
      button(
        {
          class: 'tg-badge',
          tabindex: -1,
          'aria-label': screen.say('resetSortFrom', { level: sortPrecedence }),
          press: () => screen.table.resetSortFrom(fieldName),
        },
        screen.number(sortPrecedence),
      ),
  ];
}

function menuButton(screen: Screen, { fieldName, label, sortable, criteria }: ColumnView) {
  const { popup } = screen.state;
  const isOpen = popup !== undefined && 'fieldName' in popup && popup.fieldName === fieldName;
  return iconButton(
    criteria.length > 0 ? 'filter_list' : 'more_vert',
    screen.say('columnMenu', { column: label || fieldName }),
    {
      class: ['tg-icon-button tg-column-menu tg-heading-control', criteria.length > 0 && 'tg-on'],
      // Tab goes from one sort control to the next. An arrow key leads on to the menu.
      tabindex: sortable ? -1 : undefined,
      'aria-haspopup': 'menu',
      'aria-expanded': isOpen,
      press: (_, element) => screen.popup.toggle({ kind: 'column', fieldName }, element),
    },
  );
}

function headingHandlers(screen: Screen, column: ColumnView): Handlers {
  const isOn = (event: Event, selector: string) => (event.target as Element).closest(selector);
  return {
    click: (event, element) =>
      !isFromControl(event, element) && !isOn(event, '.tg-resizer') && sort(screen, column, event),
    pointerdown(event, element) {
      const isGrip = !isFromControl(event, element) || isOn(event, '.tg-sort');
      if (isOn(event, '.tg-resizer')) startResize(screen, column, event);
      else if (isGrip && screen.view.controls.columnDrag) startDrag(screen, column, event);
    },
    dblclick: (event) =>
      isOn(event, '.tg-resizer') && screen.table.resizeColumn(column.fieldName, undefined),
    keydown(event, element) {
      if (!isOn(event, '.tg-heading-control')) return;
      if (!event.altKey || event.key !== 'ArrowDown') return onHeadingArrow(screen, column, event);
      event.preventDefault();
      element.querySelector<HTMLElement>('.tg-column-menu')?.click();
    },
  };
}

function headingMarkup(
  screen: Screen,
  column: ColumnView,
  index: number,
  lane: Lane,
): MarkupElement {
  const { view, state, look } = screen;
  const { fieldName, label, sortDirection } = column;
  const width = widthOf(screen, column);
  // If every column has a width, the last takes what is left over, and the others keep theirs.
  const stretches =
    index === view.columns.length - 1 && view.columns.every((it) => widthOf(screen, it));
  const size = safeStyle({
    width: stretches ? undefined : width,
    'min-width': width,
    'max-width': width,
  });
  const from = view.columns.findIndex((it) => it.fieldName === state.drag?.fieldName);
  return h(
    'th',
    {
      ...lane,
      class: [
        'tg-heading',
        lane.class,
        from === index && 'tg-dragged',
        column.sortable && 'tg-sortable',
      ],
      style: { ...lane.style, ...size },
      scope: 'col',
      'aria-label': label || fieldName,
      'aria-sort': sortDirection && (sortDirection === 'asc' ? 'ascending' : 'descending'),
      'data-drop':
        state.drag?.index === index && from !== index && (from < index ? 'after' : 'before'),
      on: headingHandlers(screen, column),
    },
    [
      h('div', { class: 'tg-heading-content' }, [
        titleMarkup(screen, column),
        !look.columnMenuDisabled && menuButton(screen, column),
      ]),
      view.controls.columnResize && h('div', { class: 'tg-resizer', 'aria-hidden': true }),
    ],
  );
}

function selectAllBox(screen: Screen): MarkupElement {
  const { table, view } = screen;
  const box = checkbox(view.selection === 'some' ? 'mixed' : view.selection === 'all', {
    'aria-label': screen.say('selectAll'),
    on: {
      click: () => (screen.view.selection === 'all' ? table.clearSelection() : table.selectAll()),
    },
  });
  return h('label', { class: 'tg-check-area' }, box);
}

export function headMarkup(screen: Screen, lanes: Lanes): MarkupElement {
  const { columns, controls } = screen.view;
  return h(
    'thead',
    {},
    h('tr', { 'aria-rowindex': 1 }, [
      lanes.selector &&
        h('th', { ...lanes.selector, scope: 'col' }, [
          controls.selectAll && selectAllBox(screen),
          spoken(screen.say('selector')),
        ]),
      columns.map((column, i) => headingMarkup(screen, column, i, lanes.data[i]!)),
      lanes.actions && h('th', { ...lanes.actions, scope: 'col' }, spoken(screen.say('actions'))),
    ]),
  );
}

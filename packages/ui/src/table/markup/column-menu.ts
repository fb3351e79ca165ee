import type { ColumnView } from '@tallygrid/core';
import type { TextName } from '@tallygrid/core/internal';
import { icon, type IconName } from '../../markup/icons.ts';
import type { MenuItem, MenuSections } from '../../markup/menu.ts';
import { canMoveTo, moveColumn } from '../behaviour/column-gestures.ts';
import { openFilter } from '../behaviour/filter-draft.ts';
import type { Screen } from '../screen.ts';

/** What can be done with a column. */
export function columnMenuOf(
  screen: Screen,
  column: ColumnView,
  anchor: HTMLElement,
): MenuSections {
  const { table, view } = screen;
  const { fieldName, sortable, sortDirection, grouped, pinned } = column;
  const index = view.columns.indexOf(column);
  const otherGroups = view.groupByFieldNames.filter((other) => other !== fieldName);
  const item = (name: TextName, choose: () => void, face?: IconName): MenuItem => ({
    label: screen.say(name),
    face: face && icon(face),
    choose,
  });
  const move = (name: TextName, to: number) =>
    canMoveTo(screen, column, to) && item(name, () => moveColumn(screen, fieldName, to));
  return [
    [
      sortable &&
        item(
          'sortAscending',
          () => table.setSort([{ fieldName, direction: 'asc' }]),
          'arrow_upward',
        ),
      sortable &&
        item(
          'sortDescending',
          () => table.setSort([{ fieldName, direction: 'desc' }]),
          'arrow_downward',
        ),
      sortable &&
        sortDirection &&
        item('clearSort', () =>
          table.setSort(view.sortSpec.filter((it) => it.fieldName !== fieldName)),
        ),
    ],
    [
      column.filterable && item('filter', () => openFilter(screen, column, anchor), 'filter_list'),
      view.controls.grouping &&
        item(
          grouped ? 'ungroup' : 'groupBy',
          () => table.setGrouping(grouped ? otherGroups : [...otherGroups, fieldName]),
          'segment',
        ),
      grouped && item('expandGroups', () => table.setAllGroupsExpanded(true)),
      grouped && item('collapseGroups', () => table.setAllGroupsExpanded(false)),
    ],
    [
      pinned !== 'start' && item('pinStart', () => table.pinColumn(fieldName, 'start'), 'push_pin'),
      pinned !== 'end' && item('pinEnd', () => table.pinColumn(fieldName, 'end')),
      pinned && item('unpin', () => table.pinColumn(fieldName, undefined)),
      move('moveEarlier', index - 1),
      move('moveLater', index + 1),
    ],
    [
      view.columns.length > 1 && item('hideColumn', () => table.toggleColumnVisibility(fieldName)),
      item('resetColumns', () => table.resetColumns(), 'view_column'),
    ],
  ];
}

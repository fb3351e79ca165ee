import type { ColumnView } from '@tallygrid/core';
import type { ElementProps } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';

/** The attributes that all cells of one column share. */
export type Lane = ElementProps & { class: string };

/** The columns of the grid: the data columns, with the selector before and the actions after. */
export interface Lanes {
  readonly selector?: Lane | undefined;
  readonly data: readonly Lane[];
  readonly actions?: Lane | undefined;
  readonly count: number;
}

export function widthOf({ state }: Screen, column: ColumnView): string | undefined {
  const draft = state.draftWidths?.get(column.fieldName);
  return draft === undefined ? column.width : `${draft}px`;
}

function pinning(side: ColumnView['pinned'], position: number, isEdge = false) {
  if (!side) return {};
  const style = { [`inset-inline-${side}`]: `var(--_pin-${position})` };
  return { 'data-pinned': side, 'data-edge': isEdge && side, style };
}

export function lanesOf(screen: Screen): Lanes {
  const { columns, controls } = screen.view;
  const offset = Number(controls.selectorColumn);
  const count = offset + columns.length + Number(controls.actionsColumn);
  const follow = (column: ColumnView | undefined, side: 'start' | 'end', position: number) =>
    pinning(column?.pinned === side ? side : undefined, position);
  return {
    count,
    selector: controls.selectorColumn
      ? { key: 'selector', class: 'tg-selector', ...follow(columns[0], 'start', 0) }
      : undefined,
    data: columns.map((column, i) => {
      const neighbour = columns[column.pinned === 'start' ? i + 1 : i - 1];
      return {
        key: `:${column.fieldName}`,
        class: [`tg-${column.alignment}`, widthOf(screen, column) && 'tg-sized', column.className]
          .filter(Boolean)
          .join(' '),
        ...pinning(column.pinned, offset + i, neighbour?.pinned !== column.pinned),
      };
    }),
    actions: controls.actionsColumn
      ? { key: 'actions', class: 'tg-actions', ...follow(columns.at(-1), 'end', count - 1) }
      : undefined,
  };
}

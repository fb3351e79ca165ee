import type { TableOptions } from '@tallygrid/core';
import { EVENT_NAMES, FLAG_NAMES, OPTION_NAMES } from '@tallygrid/core/internal';
import type { ComponentKind } from '../renderer.ts';
import { MOST_PLAIN_ROWS } from './behaviour/virtual-scroll.ts';
import { TableBinding } from './table-binding.ts';
import { LOOK_FLAGS, LOOK_NAMES, type TableHandle } from './table-props.ts';
import { TableRenderer } from './table-renderer.ts';

const FIRST_VIEWPORT = { start: 0, end: MOST_PLAIN_ROWS };

/** The table's options for some props. A detail slot is all it takes to have detail rows. */
function optionsOf(props: object, slotNames: readonly string[]): TableOptions {
  const { tableSpec, viewport = FIRST_VIEWPORT } = props as TableOptions;
  const needsExpanders =
    slotNames.includes('detail') && tableSpec && !tableSpec.expandableRecordContent;
  return {
    ...(props as TableOptions),
    viewport,
    ...(needsExpanders && { tableSpec: { ...tableSpec, expandableRecordContent: true } }),
  };
}

/** The `<Table>` component. */
export const TABLE: ComponentKind<TableHandle> = {
  propNames: [...OPTION_NAMES, ...LOOK_NAMES],
  flagNames: [...FLAG_NAMES, ...LOOK_FLAGS],
  eventNames: EVENT_NAMES,
  create(props, slotNames, emit) {
    const binding = new TableBinding(optionsOf(props, slotNames), emit);
    const renderer = new TableRenderer(binding.table, {
      connect: () => binding.connect(),
      setProps: (given, names) => binding.setProps(optionsOf(given, names)),
    });
    renderer.setProps(props, slotNames);
    return renderer;
  },
};

import {
  TABLE,
  type AnyRecord,
  type TableBindingProps,
  type TableHandle,
  type TableLook,
  type TableSlotProps,
} from '@tallygrid/ui';
import { drawComponent, type RootProps } from './component.tsx';
import type { Content } from './tags.tsx';

/** The table's options, a listener for each event, the look, and the slots. */
export type TableProps<Row = Record<string, unknown>> = TableBindingProps<Row> &
  TableLook &
  TableSlotProps<Row, Content> &
  RootProps<TableHandle<NoInfer<Row>>>;

/** A complete table. It needs `styles.css`. */
export function Table<Row extends AnyRecord = Record<string, unknown>>(
  props: TableProps<Row>,
): Content {
  return drawComponent(TABLE, props as RootProps<TableHandle>);
}

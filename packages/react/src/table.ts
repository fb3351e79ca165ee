import {
  TABLE,
  type AnyRecord,
  type TableBindingProps,
  type TableHandle,
  type TableLook,
  type TableSlotProps,
} from '@tallygrid/ui';
import type { ReactElement, ReactNode } from 'react';
import { useComponent, type RootProps } from './use-component.ts';

/** The table's options, a listener for each event, the look, and the slots. */
export type TableProps<Row = Record<string, unknown>> = TableBindingProps<Row> &
  TableLook &
  TableSlotProps<Row, ReactNode> &
  RootProps<TableHandle<NoInfer<Row>>>;

/** A complete table. It needs `styles.css`. */
export function Table<Row extends AnyRecord = Record<string, unknown>>(
  props: TableProps<Row>,
): ReactElement {
  return useComponent(TABLE, props as RootProps<TableHandle>);
}

import type { Table, TableView } from '@tallygrid/core';
import { emitToProps, TableBinding, type TableBindingProps } from '@tallygrid/ui';
import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { useLatest } from './use-latest.ts';

/** A table for your own markup, and its current view. */
export function useTable<Row extends object = Record<string, unknown>>(
  props: TableBindingProps<Row>,
): { table: Table<Row>; view: TableView<Row> } {
  const latestProps = useLatest(props);
  const [binding] = useState(() => new TableBinding(props, emitToProps(latestProps), true));
  const table = binding.table as unknown as Table<Row>;
  useLayoutEffect(() => binding.connect(), [binding]);
  useLayoutEffect(() => binding.setProps(props));
  return { table, view: useSyncExternalStore(table.subscribe, table.getView, table.getView) };
}

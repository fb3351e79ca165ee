import type { Table, TableView } from '@tallygrid/core';
import { emitToProps, TABLE, TableBinding, type TableBindingProps } from '@tallygrid/ui';
import { createMemo, untrack, type Accessor } from 'solid-js';
import { follow, plainPropsOf, watch, whileMounted } from './reactivity.ts';

/** A table for your own markup, and its current view. Give a function for props that change. */
export function useTable<Row extends object = Record<string, unknown>>(
  props: TableBindingProps<Row> | Accessor<TableBindingProps<Row>>,
): { table: Table<Row>; view: Accessor<TableView<Row>> } {
  const current = createMemo(() => (typeof props === 'function' ? props() : props));
  const plainProps = createMemo(() => plainPropsOf(current(), TABLE.propNames));
  const binding = untrack(() => new TableBinding(plainProps(), emitToProps(current)));
  const table = binding.table as unknown as Table<Row>;
  watch(plainProps, (next) => binding.setProps(next));
  whileMounted(() => binding.connect());
  return { table, view: follow(table.getView, table.subscribe) };
}

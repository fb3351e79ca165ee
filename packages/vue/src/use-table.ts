import type { Table, TableView } from '@tallygrid/core';
import { emitToProps, TableBinding, type TableBindingProps } from '@tallygrid/ui';
import {
  computed,
  getCurrentInstance,
  markRaw,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue';
import { plainPropsOf } from './plain-props.ts';

/** A table for your own markup, and its current view. Give a getter for props that change. */
export function useTable<Row extends object = Record<string, unknown>>(
  props: MaybeRefOrGetter<TableBindingProps<Row>>,
): { table: Table<Row>; view: Readonly<Ref<TableView<Row>>> } {
  const plainProps = computed(() => plainPropsOf(toValue(props)));
  const binding = new TableBinding(
    plainProps.value,
    emitToProps(() => plainProps.value),
  );
  const table = markRaw(binding.table as unknown as Table<Row>);
  const view = shallowRef(table.getView());

  table.subscribe(() => (view.value = table.getView()));
  watch(plainProps, (next) => binding.setProps(next));
  if (getCurrentInstance()) onMounted(() => binding.connect());
  else binding.connect();
  onScopeDispose(table.destroy, true);
  return { table, view };
}

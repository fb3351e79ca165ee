import type { RowKey, SortKey } from '@tallygrid/core';
import {
  TABLE,
  type AnyRecord,
  type CellSlotProps,
  type DetailSlotProps,
  type HeaderSlotProps,
  type TableBindingProps,
  type TableHandle,
  type TableLook,
} from '@tallygrid/ui';
import type { PublicProps } from 'vue';
import { componentOf } from './define-component.ts';

/** The table's options, a listener for each event, the look, and the listeners of `v-model`. */
export type TableProps<Row = Record<string, unknown>> = TableBindingProps<Row> &
  TableLook & {
    readonly 'onUpdate:selectedRecordKeys'?: (keys: RowKey[]) => void;
    readonly 'onUpdate:sortSpec'?: (sortSpec: SortKey<keyof NoInfer<Row> & string>[]) => void;
    readonly 'onUpdate:globalRecordFilterValue'?: (text: string) => void;
  };

/** The scoped slots. `cell-` and `header-` are followed by a field name. */
export type TableSlots<Row = Record<string, unknown>> = {
  title?(): unknown;
  'custom-filter-controls'?(): unknown;
  empty?(): unknown;
  detail?(props: DetailSlotProps<Row>): unknown;
  icon?(props: { name: string }): unknown;
} & {
  [Name in keyof Row & string as `cell-${Name}`]?: (props: CellSlotProps<Row>) => unknown;
} & {
  [Name in keyof Row & string as `header-${Name}`]?: (props: HeaderSlotProps) => unknown;
};

/** A complete table. It needs `styles.css`. A template ref gets its `TableHandle`. */
export const Table = /* @__PURE__ */ componentOf('TallygridTable', TABLE, {
  recordSelectionChanged: ['selectedRecordKeys', 'selectedKeys'],
  sortChanged: ['sortSpec', 'sortSpec'],
  filterChanged: ['globalRecordFilterValue', 'globalRecordFilterValue'],
}) as new <Row extends AnyRecord = Record<string, unknown>>(
  props: TableProps<Row> & PublicProps,
) => TableHandle<Row> & { $props: TableProps<Row> & PublicProps; $slots: TableSlots<Row> };

export type { CellSlotProps, DetailSlotProps, HeaderSlotProps, TableHandle } from '@tallygrid/ui';
export { Table, type TableProps, type TableSlots } from './table.ts';
export { useTable } from './use-table.ts';

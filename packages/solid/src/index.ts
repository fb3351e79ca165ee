export type { CellSlotProps, DetailSlotProps, HeaderSlotProps, TableHandle } from '@tallygrid/ui';
export { Table, type TableProps } from './table.ts';
export { useTable } from './use-table.ts';

export type { CellSlotProps, DetailSlotProps, HeaderSlotProps, TableHandle } from '@tallygrid/ui';
export {
  Enquiry,
  Stepper,
  Toolbar,
  type EnquiryProps,
  type StepperProps,
  type ToolbarProps,
} from './screens.ts';
export { Table, type TableProps } from './table.ts';
export { useTable } from './use-table.ts';

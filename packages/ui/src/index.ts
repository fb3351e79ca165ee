// What the adapters and the command share. It is not public, and changes with any release.
export { copyProps } from './copy-props.ts';
export type { EventType, Markup, MarkupElement, MarkupSlot, Tag } from './markup/markup.ts';
export { emitToProps, listenerNameOf, type ComponentKind } from './renderer.ts';
export { slotContentOf, slotNamesOf } from './slot-props.ts';
export { TableBinding } from './table/table-binding.ts';
export type {
  AnyRecord,
  CellSlotProps,
  DetailSlotProps,
  HeaderSlotProps,
  TableBindingProps,
  TableHandle,
  TableLook,
  TableSlotProps,
} from './table/table-props.ts';
export { TABLE } from './table/table-component.ts';

// The components beside the table, in an entry of their own so that a table's bundle leaves them out.
export type { EnquiryBindingProps } from './enquiry/enquiry-props.ts';
export { ENQUIRY } from './enquiry/enquiry-renderer.ts';
export { STEPPER, type StepperProps } from './stepper/stepper-component.ts';
export { TOOLBAR, type ToolbarBindingProps } from './toolbar/toolbar-component.ts';

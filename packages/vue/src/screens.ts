import type { Toolbar as ToolbarHandle } from '@tallygrid/core';
import type { EnquiryScreen } from '@tallygrid/core/enquiry';
import {
  ENQUIRY,
  STEPPER,
  TOOLBAR,
  type EnquiryBindingProps,
  type StepperProps as OwnStepperProps,
  type ToolbarBindingProps,
} from '@tallygrid/ui/screens';
import type { PublicProps } from 'vue';
import { componentOf } from './define-component.ts';
import type { TableSlots } from './table.ts';

type Component<Props, Handle, Slot extends keyof TableSlots> = new (
  props: Props & PublicProps,
) => Handle & { $props: Props & PublicProps; $slots: Pick<TableSlots, Slot> };

/** The screen's options, a listener for each event, and the look. */
export type EnquiryProps = EnquiryBindingProps;

/** The toolbar's options, its listener, and the look. */
export type ToolbarProps = ToolbarBindingProps;

/** The steps, the listeners and the look. */
export type StepperProps = OwnStepperProps & {
  readonly 'onUpdate:activeStepIndex'?: (index: number) => void;
};

/** An enquiry as a whole screen: its form, results, toolbars and drill-downs. */
export const Enquiry = /* @__PURE__ */ componentOf('TallygridEnquiry', ENQUIRY) as Component<
  EnquiryProps,
  EnquiryScreen,
  'icon' | 'empty'
>;

/** A row of tools. */
export const Toolbar = /* @__PURE__ */ componentOf('TallygridToolbar', TOOLBAR) as Component<
  ToolbarProps,
  ToolbarHandle,
  'icon'
>;

/** Where the user is in a sequence of steps. It takes `v-model:activeStepIndex`. */
export const Stepper = /* @__PURE__ */ componentOf('TallygridStepper', STEPPER, {
  completedStepIconClicked: ['activeStepIndex', 'stepIndex'],
}) as Component<StepperProps, object, never>;

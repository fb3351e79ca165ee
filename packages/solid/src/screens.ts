import type { Toolbar as ToolbarHandle } from '@tallygrid/core';
import type { EnquiryScreen } from '@tallygrid/core/enquiry';
import type { TableSlotProps } from '@tallygrid/ui';
import {
  ENQUIRY,
  STEPPER,
  TOOLBAR,
  type EnquiryBindingProps,
  type StepperProps as OwnStepperProps,
  type ToolbarBindingProps,
} from '@tallygrid/ui/screens';
import { drawComponent, type RootProps } from './component.tsx';
import type { Content } from './tags.tsx';

type Slots = TableSlotProps<never, Content>;

/** The screen's options, a listener for each event, the look, and the slots. */
export type EnquiryProps = EnquiryBindingProps &
  Pick<Slots, 'icon' | 'empty'> &
  RootProps<EnquiryScreen>;

/** The toolbar's options, its listener, the look, and the icon slot. */
export type ToolbarProps = ToolbarBindingProps & Pick<Slots, 'icon'> & RootProps<ToolbarHandle>;

/** The steps, the listener and the look. */
export type StepperProps = OwnStepperProps & Omit<RootProps<never>, 'ref'>;

/** An enquiry as a whole screen: its form, results, toolbars and drill-downs. */
export function Enquiry(props: EnquiryProps): Content {
  return drawComponent(ENQUIRY, props);
}

/** A row of tools. */
export function Toolbar(props: ToolbarProps): Content {
  return drawComponent(TOOLBAR, props);
}

/** Where the user is in a sequence of steps. */
export function Stepper(props: StepperProps): Content {
  return drawComponent(STEPPER, props);
}

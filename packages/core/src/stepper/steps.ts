import * as z from 'zod/mini';
import { validate } from '../errors/validate.ts';

const optionsSchema = z.object({
  /** The steps' labels, in order. */
  steps: z.readonly(z.array(z.string())),
  /** Counts from 0. One past the last step completes them all. Absent: 0. */
  activeStepIndex: z.optional(z.int().check(z.gte(0))),
  /** Makes completed steps buttons, which fire `completedStepIconClicked`. */
  interactive: z.optional(z.boolean()),
  /** Absent: `horizontal`. */
  orientation: z.optional(z.enum(['horizontal', 'vertical'])),
});

/** A linear sequence of steps, and where the user is in it. */
export type StepperOptions = Readonly<z.input<typeof optionsSchema>>;

/** One step as it stands. */
export interface Step {
  readonly label: string;
  readonly status: 'completed' | 'active' | 'pending';
  readonly isClickable: boolean;
}

/** A stepper has no state of its own: all follows from `activeStepIndex`, which is the host's to change. */
export function describeSteps(options: StepperOptions): Step[] {
  const {
    steps,
    activeStepIndex = 0,
    interactive = false,
  } = validate(optionsSchema, options, 'INVALID_OPTIONS');
  return steps.map((label, index) => ({
    label,
    status:
      index < activeStepIndex ? 'completed' : index === activeStepIndex ? 'active' : 'pending',
    isClickable: interactive && index < activeStepIndex,
  }));
}

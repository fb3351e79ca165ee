import type { StepperOptions, TableOptions } from '@tallygrid/core';
import { isSame } from '@tallygrid/core/internal';
import { createSay } from '@tallygrid/core/internal-enquiry';
import { BASIC_LOOK_NAMES, pick, rootAttributesOf, type Look } from '../look.ts';
import { MarkupStore } from '../markup/markup-store.ts';
import { h } from '../markup/markup.ts';
import type { ComponentKind, ListenerProps } from '../renderer.ts';
import { stepsMarkup } from './stepper-markup.ts';

/** The steps, the look, and the listener. */
export type StepperProps = StepperOptions &
  Look &
  Pick<TableOptions, 'translationProvider'> &
  ListenerProps<{ completedStepIconClicked: { readonly stepIndex: number } }>;

const propNames = [
  'steps',
  'activeStepIndex',
  'interactive',
  'orientation',
  'translationProvider',
  ...BASIC_LOOK_NAMES,
];

/** The `<Stepper>` component. */
export const STEPPER: ComponentKind<object> = {
  propNames,
  flagNames: ['interactive'],
  eventNames: ['completedStepIconClicked'],
  create(given, _, emit) {
    let props = pick<StepperProps>(given, propNames);
    let root: HTMLElement | undefined;
    let pressed: Element | null = null;

    function choose(stepIndex: number): void {
      pressed = document.activeElement;
      emit('completedStepIconClicked', { stepIndex });
    }

    const { getMarkup, subscribe, changed } = new MarkupStore(() => {
      const say = createSay(props.translationProvider);
      const steps = stepsMarkup(props, props.label ?? say('steps'), say, choose);
      return h('div', { ...rootAttributesOf('tg-stepper', props), tabindex: -1 }, steps);
    });

    return {
      handle: {},
      getMarkup,
      subscribe,
      setProps(next) {
        const earlier = props;
        props = pick(next, propNames);
        if (!isSame(earlier, props)) changed();
      },
      mount(element) {
        root = element;
        return () => (root = undefined);
      },
      rendered() {
        // The step that was pressed is now the active one, and no longer a button.
        if (pressed && !pressed.isConnected && document.activeElement === document.body)
          root?.focus();
        pressed = null;
      },
    };
  },
};

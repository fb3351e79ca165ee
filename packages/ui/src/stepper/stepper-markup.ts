import { describeSteps, type StepperOptions } from '@tallygrid/core';
import type { Say } from '@tallygrid/core/internal-enquiry';
import { button } from '../markup/controls.ts';
import { icon } from '../markup/icons.ts';
import { h, spoken, type MarkupElement } from '../markup/markup.ts';

/** The steps as a list. The stylesheet draws the connectors. */
export function stepsMarkup(
  options: StepperOptions,
  label: string | undefined,
  say: Say,
  choose: (stepIndex: number) => void,
): MarkupElement {
  const { orientation = 'horizontal' } = options;
  return h(
    'div',
    { class: 'tg-steps', role: 'list', 'aria-label': label, 'data-orientation': orientation },
    describeSteps(options).map(({ label: text, status, isClickable }, i) => {
      const face = [
        h(
          'span',
          { class: 'tg-step-icon', 'aria-hidden': true },
          status === 'completed' ? icon('check') : String(i + 1),
        ),
        h('span', { class: 'tg-step-label' }, text),
        status !== 'active' && spoken(`, ${say(status)}`),
      ];
      return h(
        'div',
        {
          class: 'tg-step',
          role: 'listitem',
          'data-status': status,
          'aria-current': status === 'active' ? 'step' : undefined,
        },
        isClickable
          ? button({ class: 'tg-step-face', press: () => choose(i) }, face)
          : h('span', { class: 'tg-step-face' }, face),
      );
    }),
  );
}

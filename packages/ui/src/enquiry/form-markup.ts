import type { EnquiryScreen, EnquiryScreenView } from '@tallygrid/core/enquiry';
import type { Say } from '@tallygrid/core/internal-enquiry';
import { select, textInput, valueOf } from '../markup/controls.ts';
import { h, type MarkupElement } from '../markup/markup.ts';

type Entry = EnquiryScreenView['form'][number];

/** One line of the selection form. `id` is unique in the page, and absent until there is one. */
export function criterionMarkup(
  entry: Entry,
  index: number,
  id: string | undefined,
  screen: EnquiryScreen,
  say: Say,
): MarkupElement {
  const { label, operator, operators, text, isRequired, error } = entry;
  const [inputId, noteId] = id ? [`${id}-${index}`, `${id}-${index}-note`] : [];
  const note = error ?? (operator === 'RG' || operator === 'NR' ? say('rangeHint') : undefined);
  return h('div', { key: `${index} ${entry.name}`, class: 'tg-criterion' }, [
    h('label', { class: ['tg-criterion-label', isRequired && 'tg-required'], for: inputId }, label),
    operators.length > 1
      ? select(
          operator,
          operators.map((choice) => [choice, say(choice)]),
          (choice) => screen.setCriterion(index, { operator: choice as Entry['operator'] }),
          { 'aria-label': say('operandOf', { name: label }) },
        )
      : h('span', { class: 'tg-operand' }, say(operator)),
    textInput(text, {
      id: inputId,
      'aria-label': label,
      'aria-required': isRequired || undefined,
      'aria-invalid': error ? true : undefined,
      'aria-describedby': note && noteId,
      on: { input: (_, element) => screen.setCriterion(index, { text: valueOf(element) }) },
    }),
    note && h('span', { id: noteId, class: error ? 'tg-note tg-fault' : 'tg-note' }, note),
  ]);
}

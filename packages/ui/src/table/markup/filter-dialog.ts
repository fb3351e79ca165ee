import type { ColumnView } from '@tallygrid/core';
import { folded, type TextName } from '@tallygrid/core/internal';
import { button, checkbox, select, textInput, valueOf } from '../../markup/controls.ts';
import { h, type Child, type MarkupElement } from '../../markup/markup.ts';
import { applyFilter, choicesFor, editDraft, operandCountOf } from '../behaviour/filter-draft.ts';
import type { FilterDraft, Screen } from '../screen.ts';

const MOST_VALUES_SHOWN = 200;

/** The browser reads a typed number or date in the user's own way, and refuses what is neither. */
function operandInputs(screen: Screen, column: ColumnView, draft: FilterDraft): Child {
  const { fieldName, valueType } = column;
  const names: TextName[] = [[], ['value' as const], ['from' as const, 'to' as const]][
    operandCountOf(draft.choice)
  ]!;
  return names.map((name, i) => {
    const input = (_: Event, element: HTMLElement) => {
      const operands = Object.assign([...screen.state.filterDraft!.operands], {
        [i]: valueOf(element),
      });
      editDraft(screen, fieldName, { operands });
    };
    return h('label', { key: name, class: 'tg-field' }, [
      h('span', {}, screen.say(name) + (column.format?.type === 'percent' ? ' (%)' : '')),
      textInput(draft.operands[i] ?? '', {
        type: valueType === 'number' || valueType === 'date' ? valueType : 'text',
        step: valueType === 'number' ? 'any' : undefined,
        required: true,
        on: { input },
      }),
    ]);
  });
}

function valueList(screen: Screen, { fieldName }: ColumnView, draft: FilterDraft): Child {
  const { values, picked, valueSearch } = draft;
  const wanted = folded(valueSearch);
  const matches =
    (wanted ? values?.filter(({ text }) => folded(text).includes(wanted)) : values) ?? [];
  const boxes = matches.slice(0, MOST_VALUES_SHOWN).map(({ value, text, count }) => {
    const isPicked = picked.includes(value);
    const click = () =>
      editDraft(screen, fieldName, {
        picked: isPicked ? picked.filter((it) => it !== value) : [...picked, value],
      });
    return h('label', { key: JSON.stringify(value), class: 'tg-choice' }, [
      checkbox(isPicked, { on: { click } }),
      h('span', { class: 'tg-label' }, text),
      h('span', { class: 'tg-muted' }, screen.number(count)),
    ]);
  });
  const label = screen.say('findValue');
  const more = matches.length - boxes.length;
  return [
    textInput(valueSearch, {
      'aria-label': label,
      placeholder: label,
      on: {
        input: (_, element) => editDraft(screen, fieldName, { valueSearch: valueOf(element) }),
      },
    }),
    h('div', { class: 'tg-values', role: 'group', 'aria-label': screen.say('IN') }, [
      boxes,
      !values && h('span', { class: 'tg-muted' }, screen.say('loading')),
      draft.error && h('span', { class: 'tg-fault', role: 'alert' }, draft.error),
      more > 0 && h('span', { class: 'tg-muted' }, screen.say('moreValues', { count: more })),
    ]),
  ];
}

export function filterDialog(
  screen: Screen,
  column: ColumnView,
  draft: FilterDraft,
): MarkupElement {
  const title = screen.say('filterBy', { column: column.label });
  const choices = [...new Set([...choicesFor(column), draft.choice as TextName])];
  // It is no form element, because the table may stand in one of the host's.
  function apply(element: HTMLElement): void {
    const inputs = [...element.closest('.tg-filter')!.querySelectorAll('input')];
    if (inputs.every((input) => input.reportValidity()))
      applyFilter(screen, column, screen.state.filterDraft);
  }
  function keydown(event: KeyboardEvent, element: HTMLElement): void {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    apply(element);
  }
  return h('div', { class: 'tg-filter', role: 'dialog', 'aria-label': title, on: { keydown } }, [
    h('div', { class: 'tg-filter-title' }, title),
    select(
      draft.choice,
      choices.map((choice) => [choice, screen.say(choice)]),
      (choice) => editDraft(screen, column.fieldName, { choice }),
      { 'aria-label': screen.say('condition') },
    ),
    draft.choice === 'IN' && valueList(screen, column, draft),
    operandInputs(screen, column, draft),
    h('div', { class: 'tg-action-list' }, [
      button({ press: () => applyFilter(screen, column) }, screen.say('clear')),
      button(
        { class: 'tg-button tg-primary', press: (_, element) => apply(element) },
        screen.say('apply'),
      ),
    ]),
  ]);
}

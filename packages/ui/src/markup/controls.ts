import { icon, type IconName } from './icons.ts';
import { h, type Child, type ElementProps, type MarkupElement } from './markup.ts';

export interface ButtonProps extends ElementProps {
  /** A disabled button keeps the focus, which a natively disabled one would drop. */
  disabled?: boolean;
  press(event: MouseEvent, element: HTMLElement): void;
}

export function button({ press, disabled, on, ...props }: ButtonProps, content?: string | Child) {
  return h(
    'button',
    {
      type: 'button',
      class: 'tg-button',
      'aria-disabled': disabled || undefined,
      on: disabled ? on : { ...on, click: press },
      ...props,
    },
    content,
  );
}

export function iconButton(face: IconName | Child, label: string, props: ButtonProps) {
  const content = typeof face === 'string' && face ? icon(face) : face;
  return button({ class: 'tg-icon-button', 'aria-label': label, title: label, ...props }, content);
}

/*
 * Each framework has its own idea of a controlled input, and some disturb an input method. So markup
 * states a value in a data attribute, and `syncInputs` puts it in the element.
 */

export function checkbox(checked: boolean | 'mixed', props: ElementProps): MarkupElement {
  return h('input', {
    type: 'checkbox',
    class: 'tg-check',
    'data-checked': `${checked}`,
    ...props,
  });
}

export function textInput(value: string, props: ElementProps): MarkupElement {
  const attributes = { type: 'text', class: 'tg-input', autocomplete: 'off', 'data-value': value };
  return h('input', { ...attributes, ...props });
}

export function select(
  value: string,
  choices: readonly (readonly [value: string, label: string])[],
  choose: (value: string) => void,
  props: ElementProps = {},
): MarkupElement {
  return h(
    'select',
    {
      class: 'tg-input',
      'data-value': value,
      on: { change: (_, element) => choose(valueOf(element)) },
      ...props,
    },
    choices.map(([choice, label]) => h('option', { key: choice, value: choice }, label)),
  );
}

export const valueOf = (element: HTMLElement): string => (element as HTMLInputElement).value;

/** Brings inputs in line with the markup. Text that the user is typing is left alone. */
export function syncInputs(root: HTMLElement, shownValues: WeakMap<Element, string>): void {
  for (const box of root.querySelectorAll<HTMLInputElement>('.tg-check[data-checked]')) {
    box.checked = box.dataset.checked === 'true';
    box.indeterminate = box.dataset.checked === 'mixed';
  }
  for (const input of root.querySelectorAll<HTMLInputElement>('.tg-input[data-value]')) {
    const value = input.dataset.value!;
    const isDue = input.tagName === 'SELECT' || shownValues.get(input) !== value;
    if (isDue && input.value !== value) input.value = value;
    shownValues.set(input, value);
  }
}

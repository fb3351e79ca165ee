import { button } from './controls.ts';
import { icon } from './icons.ts';
import { h, type Child, type MarkupElement } from './markup.ts';

export interface MenuItem {
  readonly label: string;
  readonly face?: Child;
  readonly disabled?: boolean;
  /** Present for a switch, which leaves the menu open. */
  readonly checked?: boolean;
  choose(): void;
}

/** Items in sections, with a rule between those that have any. */
export type MenuSections = readonly (readonly (MenuItem | false | undefined)[])[];

function moveFocus(event: KeyboardEvent, menuElement: HTMLElement): void {
  const items = [...menuElement.querySelectorAll('button')];
  const at = items.indexOf(event.target as HTMLButtonElement);
  const following = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  const byKey: Record<string, HTMLElement | undefined> = {
    ArrowDown: following[0],
    ArrowUp: items.at(Math.max(at, 0) - 1),
    Home: items[0],
    End: items.at(-1),
  };
  const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
  const next = isLetter
    ? following.find((item) => item.textContent.toLowerCase().startsWith(event.key.toLowerCase()))
    : byKey[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

function itemMarkup(item: MenuItem, close: () => void): MarkupElement {
  const { label, face, disabled = false, checked } = item;
  return button(
    {
      class: 'tg-menu-item',
      role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
      'aria-checked': checked,
      tabindex: -1,
      disabled,
      press() {
        if (checked === undefined) close();
        item.choose();
      },
    },
    [h('span', { class: 'tg-menu-face' }, checked ? icon('check') : face), h('span', {}, label)],
  );
}

export function menu(label: string, sections: MenuSections, close: () => void): MarkupElement {
  const filled = sections
    .map((items) => items.filter((item) => !!item))
    .filter((items) => items.length > 0);
  const keydown = (event: KeyboardEvent, element: HTMLElement) =>
    event.key === 'Tab' ? close() : moveFocus(event, element);
  return h(
    'div',
    { class: 'tg-menu', role: 'menu', 'aria-label': label, on: { keydown } },
    filled.map((items, i) => [
      i > 0 && h('div', { class: 'tg-rule', role: 'separator' }),
      items.map((item) => itemMarkup(item, close)),
    ]),
  );
}

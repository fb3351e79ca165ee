import type { Tool, Toolbar } from '@tallygrid/core';
import type { Say } from '@tallygrid/core/internal-enquiry';
import type { Popup } from '../browser/popup.ts';
import { button, iconButton, textInput, valueOf } from '../markup/controls.ts';
import { icon, namedIcon, type IconName } from '../markup/icons.ts';
import { h, type Child, type MarkupElement } from '../markup/markup.ts';
import { menu } from '../markup/menu.ts';
import { keysOf } from './shortcuts.ts';

/** What a toolbar's markup is made from. */
export interface ToolbarScope {
  readonly toolbar: Toolbar;
  readonly say: Say;
  readonly label: string | undefined;
  readonly slots: ReadonlySet<string>;
  readonly popup: Popup<{ toolId: string }>;
  /** The combo whose menu is open. */
  readonly openToolId: string | undefined;
}

const nameOf = ({ text, tooltip, id }: Tool) => text ?? tooltip ?? id;

function pageRangeMarkup(tool: Tool & { kind: 'pageRange' }, { toolbar, say }: ToolbarScope) {
  const { id, pageIndex, pageCount, enabled } = tool;
  const turn = (face: IconName, name: Parameters<Say>[0], index: number) =>
    iconButton(face, say(name), {
      disabled: !enabled || index === pageIndex || index < 0 || index >= pageCount,
      press: () => toolbar.trigger(id, index),
    });
  function change(_: Event, element: HTMLElement): void {
    const typed = Number.parseInt(valueOf(element), 10);
    (element as HTMLInputElement).value = String(pageIndex + 1);
    if (!Number.isNaN(typed)) toolbar.trigger(id, Math.min(Math.max(typed, 1), pageCount) - 1);
  }
  return h(
    'div',
    {
      key: id,
      class: 'tg-page-range',
      role: 'group',
      'aria-label': tool.text ?? say('pagination'),
    },
    [
      turn('first_page', 'firstPage', 0),
      turn('chevron_left', 'previousPage', pageIndex - 1),
      textInput(String(pageIndex + 1), {
        'aria-label': say('page'),
        size: String(pageCount).length,
        disabled: !enabled,
        on: {
          focusout: (event, element) =>
            valueOf(element) !== String(pageIndex + 1) && change(event, element),
          keydown: (event, element) => event.key === 'Enter' && change(event, element),
        },
      }),
      h('span', {}, say('ofPages', { count: pageCount })),
      turn('chevron_right', 'nextPage', pageIndex + 1),
      turn('last_page', 'lastPage', pageCount - 1),
    ],
  );
}

function toolMarkup(tool: Tool, isDefault: boolean, scope: ToolbarScope): MarkupElement {
  if (tool.kind === 'pageRange') return pageRangeMarkup(tool, scope);
  const { id, text, tooltip, enabled, shortcut } = tool;
  const face = namedIcon(scope, tool.icon);
  const isIconOnly = text === undefined && !!face;
  const keys = shortcut && keysOf(shortcut);
  const attributes = {
    key: id,
    class: [isIconOnly ? 'tg-icon-button' : 'tg-button', isDefault && 'tg-primary'],
    'data-tool': id,
    'aria-label': isIconOnly ? nameOf(tool) : undefined,
    'aria-keyshortcuts': keys,
    title: keys ? `${tooltip ?? nameOf(tool)} (${keys})` : isIconOnly ? nameOf(tool) : tooltip,
  };
  const content = [
    face,
    !isIconOnly && h('span', {}, nameOf(tool)),
    tool.kind === 'combo' && icon('keyboard_arrow_down'),
  ];

  if (tool.kind === 'link' && enabled && !tool.confirmation) {
    const click = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      scope.toolbar.trigger(id);
    };
    const link = {
      key: `${id} link`,
      href: tool.href,
      target: '_blank',
      rel: 'noopener noreferrer',
    };
    return h('a', { ...attributes, ...link, on: { click } }, content);
  }
  if (tool.kind !== 'combo')
    return button(
      { ...attributes, disabled: !enabled, press: () => scope.toolbar.trigger(id) },
      content,
    );
  return button(
    {
      ...attributes,
      disabled: !enabled,
      'aria-haspopup': 'menu',
      'aria-expanded': scope.openToolId === id,
      press: (_, element) => scope.popup.toggle({ toolId: id }, element),
    },
    content,
  );
}

function questionMarkup(question: string, { toolbar, say }: ToolbarScope): MarkupElement {
  function keydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    toolbar.answer(false);
  }
  return h(
    'div',
    { class: 'tg-question', role: 'alertdialog', 'aria-label': question, on: { keydown } },
    [
      h('span', {}, question),
      button({ class: 'tg-button tg-primary', press: () => toolbar.answer(true) }, say('yes')),
      button({ press: () => toolbar.answer(false) }, say('no')),
    ],
  );
}

function choicesMarkup(tool: Tool | undefined, { toolbar, popup }: ToolbarScope): Child {
  if (tool?.kind !== 'combo') return undefined;
  const items = tool.choices.map(({ value, text }) => ({
    label: text,
    choose: () => toolbar.trigger(tool.id, value),
  }));
  return popup.markup(tool.id, menu(nameOf(tool), [items], popup.close));
}

/** What stands in a toolbar's outermost element. */
export function toolbarMarkup(scope: ToolbarScope): Child {
  const { text, tools, question, error } = scope.toolbar.getView();
  const defaultTool = tools.find(({ isDefault }) => isDefault);
  return [
    tools.length > 0 &&
      h(
        'div',
        {
          class: 'tg-tool-row',
          role: 'group',
          'aria-label': scope.label ?? text ?? scope.say('tools'),
        },
        tools.map((tool) => toolMarkup(tool, tool === defaultTool, scope)),
      ),
    question !== undefined && questionMarkup(question, scope),
    error !== undefined &&
      h('div', { class: 'tg-fault', role: 'alert' }, [icon('error'), h('span', {}, error)]),
    choicesMarkup(
      tools.find(({ id }) => id === scope.openToolId),
      scope,
    ),
  ];
}

import type { Tool } from '@tallygrid/core';

const MODIFIERS = {
  Control: 'ctrlKey',
  Alt: 'altKey',
  Shift: 'shiftKey',
  Meta: 'metaKey',
} as const;

/** A shortcut as `aria-keyshortcuts` has it. A letter or a digit alone goes with Alt. */
export function keysOf(shortcut: string): string {
  const parts = (shortcut.length === 1 ? `Alt+${shortcut}` : shortcut).split('+');
  const capitalised = parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1));
  return capitalised.join('+').replace(/ctrl/i, 'Control');
}

function isPressed(shortcut: string, event: KeyboardEvent): boolean {
  const parts = keysOf(shortcut).toLowerCase().split('+');
  const typed = event.key.toLowerCase();
  // On a Mac, Alt turns a letter into a sign, so there the key's place decides.
  const key =
    /^[ -~]+$/.test(typed) && typed !== 'dead'
      ? typed
      : event.code.replace(/^Key|^Digit/, '').toLowerCase();
  return (
    key === parts.at(-1) &&
    Object.entries(MODIFIERS).every(
      ([name, flag]) => event[flag] === parts.includes(name.toLowerCase()),
    )
  );
}

/** The tool that a key press asks for, of the toolbar with this element. */
export function toolForKey(
  event: KeyboardEvent,
  tools: readonly Tool[],
  toolbar: Element,
): Tool | undefined {
  const target = event.composedPath()[0] as HTMLElement;
  if (event.defaultPrevented || event.isComposing || event.repeat || !event.key) return undefined;
  // A modal dialog keeps its keys from what is behind it.
  if (target.closest('dialog:modal')?.contains(toolbar) === false) return undefined;
  const scope = toolbar.parentElement ?? toolbar;
  const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
  const isField = target.matches('input, textarea, select') || target.isContentEditable;

  if (event.key === 'Enter' && !hasModifier && isField) {
    const takesEnter = target.matches(
      'input:not([type=button], [type=submit], [type=reset], [type=file])',
    );
    const isBeside = scope.contains(target) && !target.closest('.tg-table, .tg-tool-row');
    return takesEnter && isBeside ? tools.find(({ isDefault }) => isDefault) : undefined;
  }
  if (isField && !hasModifier && !/^F\d+$/.test(event.key)) return undefined;
  // Of several screens in a page, the one that has the focus gets the key.
  const around = target.closest('.tg-enquiry');
  if (around && !around.contains(scope) && !scope.contains(around)) return undefined;
  return tools.find(({ shortcut }) => shortcut !== undefined && isPressed(shortcut, event));
}

import type { StandingItem } from '@tallygrid/core/internal-enquiry';
import { h, type Child } from './markup.ts';

function itemMarkup({ label, text, isField }: StandingItem): Child {
  if (!isField) return h('span', { class: 'tg-caption' }, text);
  return h('span', { class: 'tg-fact' }, [
    label && h('span', { class: 'tg-muted' }, `${label} `),
    h('span', {}, text),
  ]);
}

/** A report's header or footer. */
export function standingLinesMarkup(lines: readonly (readonly StandingItem[])[]): Child {
  return (
    lines.length > 0 &&
    h(
      'div',
      { class: 'tg-standing' },
      lines.map((items) => h('div', {}, items.map(itemMarkup))),
    )
  );
}

import type { DetailRow } from '@tallygrid/core';
import { h, slot, type MarkupElement } from '../../markup/markup.ts';
import { safeStyle } from '../../markup/safe-style.ts';
import type { DetailSlotProps } from '../table-props.ts';
import type { RowScope } from './row-scope.ts';

export function detailRowMarkup(
  row: DetailRow,
  { screen, lanes, attributes }: RowScope,
): MarkupElement {
  const { alignment, allowsWidthGrowth, maxHeight, textVariant } = screen.view.controls.details!;
  const props: DetailSlotProps = { record: row.record, recordKey: row.recordKey };
  const content = screen.slots.has('detail')
    ? h('div', { key: 'own', class: 'tg-custom' }, slot('detail', props))
    : row.status === 'ready'
      ? h('div', { key: 'html', class: 'tg-html tg-custom', html: row.html })
      : h('div', { key: 'message', class: 'tg-muted', role: 'status' }, row.text);
  const box = {
    class: ['tg-detail-box', `tg-${alignment}`, !allowsWidthGrowth && 'tg-contained'],
    style: safeStyle({ 'max-height': maxHeight }),
    'data-text': textVariant ?? 'none',
    // What scrolls must be reachable by keyboard.
    tabindex: maxHeight ? 0 : undefined,
  };
  return h(
    'tr',
    { ...attributes, 'aria-busy': row.status === 'loading' || undefined },
    h('td', { colspan: lanes.count }, h('div', box, content)),
  );
}

import { h, type MarkupElement } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';
import { bodyMarkup } from './body.ts';
import { headMarkup } from './heading.ts';
import { lanesOf } from './lanes.ts';
import { footMarkup } from './summary.ts';

/** The `<table>`. Its row counts cover all pages, except where groups make that unknown. */
export function gridMarkup(screen: Screen): MarkupElement {
  const { view, state, look, slots } = screen;
  const lanes = lanesOf(screen);
  const isGrouped = view.groupByFieldNames.length > 0;
  const rowsBefore = isGrouped ? 0 : view.recordRange.start;
  const rowsAfter = isGrouped ? 0 : Math.max(view.matchCount - view.recordRange.end, 0);
  const lastBodyRow = 1 + rowsBefore + Math.max(view.rowCount, 1) + rowsAfter;
  const hasTitle = slots.has('title') && state.id !== undefined && !look.label;
  return h(
    'table',
    {
      class: ['tg-grid', view.controls.topAlignBodyRows && 'tg-top-aligned'],
      role: isGrouped ? 'treegrid' : 'grid',
      'aria-label': hasTitle ? undefined : (look.label ?? screen.say('table')),
      'aria-labelledby': hasTitle ? `${state.id}-title` : undefined,
      'aria-rowcount': lastBodyRow + view.summaryRows.length,
      'aria-multiselectable': view.controls.selectionMode === 'multi' || undefined,
      'aria-busy': view.status === 'loading' || undefined,
      'aria-readonly': true,
    },
    [
      h(
        'colgroup',
        {},
        [lanes.selector, ...lanes.data, lanes.actions].map(
          (lane) => lane && h('col', { key: lane.key! }),
        ),
      ),
      headMarkup(screen, lanes),
      bodyMarkup(screen, lanes, rowsBefore + 2),
      footMarkup(screen, lanes, lastBodyRow + 1),
    ],
  );
}

import type { GroupRow, RecordRow } from '@tallygrid/core';
import { checkbox } from '../../markup/controls.ts';
import { icon } from '../../markup/icons.ts';
import { h, type Child, type ElementProps, type MarkupElement } from '../../markup/markup.ts';
import { select } from '../behaviour/row-gestures.ts';
import type { Screen } from '../screen.ts';
import type { Lanes } from './lanes.ts';

/** What the markup of one row is made from, beside the row. */
export interface RowScope {
  readonly screen: Screen;
  readonly lanes: Lanes;
  /** The attributes that every kind of row has. */
  readonly attributes: ElementProps & { class: string };
  /** 0 in the one row that Tab reaches, and -1 in the others. */
  readonly tabindex: number;
  readonly isMenuOpen: boolean;
  /** The column whose tooltip shows. */
  readonly tooltipFieldName: string | undefined;
}

export function failureMark(screen: Screen): MarkupElement {
  const label = screen.say('callbackFailed');
  return h(
    'span',
    { class: 'tg-failed', role: 'img', 'aria-label': label, title: label },
    icon('error'),
  );
}

export function selectorCell(row: RecordRow | GroupRow, { screen, lanes }: RowScope): Child {
  if (!lanes.selector) return undefined;
  const isMulti = screen.view.controls.selectionMode === 'multi';
  if (row.kind === 'group' && !isMulti) return h('td', lanes.selector);
  const [checked, name] =
    row.kind === 'group'
      ? [row.selection === 'some' ? ('mixed' as const) : row.selection === 'all', row.text]
      : [row.selected, row.cells[0]?.text ?? ''];
  const box = checkbox(checked, {
    type: isMulti ? 'checkbox' : 'radio',
    // Space on the row does the same.
    tabindex: -1,
    disabled: !row.selectable,
    'aria-label': screen.say('selectRow', { name }),
    on: { click: (event) => select(screen, row, event) },
  });
  return h('td', lanes.selector, h('label', { class: 'tg-check-area' }, box));
}

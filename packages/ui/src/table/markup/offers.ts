import type { RecordAction, RecordRow } from '@tallygrid/core';
import { keyText } from '@tallygrid/core/internal';
import { icon, namedIcon } from '../../markup/icons.ts';
import type { MenuItem } from '../../markup/menu.ts';
import type { Screen } from '../screen.ts';

/** Something that can be done with a record, for its actions cell or its menu. */
export interface Offer extends MenuItem {
  readonly key: string;
  readonly style: RecordAction['presentationStyle'];
  readonly disabled: boolean;
  readonly expanded?: boolean;
}

/** A record's actions, with its expander before or after them. */
export function offersOf(screen: Screen, { key, actions, expander }: RecordRow): Offer[] {
  const { table, view } = screen;
  const offers = actions.map((action): Offer => ({
    key: keyText(action.actionId),
    label: action.title,
    face: namedIcon(screen, action.icon),
    style: action.presentationStyle,
    disabled: !action.enabled,
    choose: () => table.triggerRecordAction(key, action.actionId),
  }));
  const { details } = view.controls;
  if (!expander || !details) return offers;
  const own: Offer = {
    key: 'expander',
    label: expander.title,
    face: icon(expander.expanded ? 'keyboard_arrow_up' : 'keyboard_arrow_down'),
    style: details.presentationStyle,
    disabled: !expander.enabled,
    expanded: expander.expanded,
    choose: () => table.toggleExpanded(key),
  };
  return details.position === 'start' ? [own, ...offers] : [...offers, own];
}

import { h, slot, type Child, type MarkupElement } from './markup.ts';

const RING = 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2z';

/** Strokes on a 16 by 16 grid. Where Material Icons has a name for the sign, that is the name. */
const PATHS = {
  add: 'M8 3v10M3 8h10',
  arrow_downward: 'M8 3v10M4 9l4 4 4-4',
  arrow_upward: 'M8 13V3M4 7l4-4 4 4',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  check_circle: `${RING}M5.5 8.2l1.8 1.8 3.2-3.8`,
  chevron_left: 'M10 4L6 8l4 4',
  chevron_right: 'M6 4l4 4-4 4',
  circle: 'M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM8 7.2v1.6',
  close: 'M4 4l8 8M12 4l-8 8',
  content_copy: 'M6 6h7v8H6zM3 10V2h7',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  edit: 'M2.5 13.5l.7-3.2L11 2.5l2.5 2.5-7.8 7.8zM9.5 4l2.5 2.5',
  error: `${RING}M8 5v3.5M8 11v.01`,
  filter_list: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  first_page: 'M12 4L8 8l4 4M4.5 4v8',
  info: `${RING}M8 7.5V11M8 5v.01`,
  keyboard_arrow_down: 'M4 6l4 4 4-4',
  keyboard_arrow_up: 'M4 10l4-4 4 4',
  last_page: 'M4 4l4 4-4 4M11.5 4v8',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  more_vert: 'M8 3v.6M8 7.7v.6M8 12.4v.6',
  open_in_new: 'M7 3H3v10h10V9M10 2.5h3.5V6M13.5 2.5L7.5 8.5',
  print: 'M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7z',
  push_pin: 'M5.5 2.5h5M6.5 2.5v4l-2 3h7l-2-3v-4M8 9.5V14',
  refresh: 'M13 6.5A5.2 5.2 0 1 0 12.8 10M13.2 3v3.5H9.7',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3l3.2 3.2',
  segment: 'M2.5 4h11M6.5 8h7M6.5 12h7',
  star: 'M8 2l1.8 4 4.2.4-3.2 2.9 1 4.2L8 11.3l-3.8 2.2 1-4.2L2 6.4 6.2 6z',
  view_column: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  visibility:
    'M1.5 8C4 2.7 12 2.7 14.5 8 12 13.3 4 13.3 1.5 8zM8 6.3a1.7 1.7 0 1 0 0 3.4 1.7 1.7 0 0 0 0-3.4z',
  warning: 'M8 2.5l6 11H2zM8 7v2.8M8 11.7v.01',
};

export type IconName = keyof typeof PATHS;

function isIconName(name: string): name is IconName {
  return Object.hasOwn(PATHS, name);
}

/** A decorative icon in the colour of the text around it. */
export function icon(name: IconName): MarkupElement {
  // These point along the line of text, so they turn round when it runs right to left.
  const isDirectional = /^chevron|_page$/.test(name);
  return h(
    'svg',
    {
      class: ['tg-icon', isDirectional && 'tg-mirrored'],
      viewBox: '0 0 16 16',
      'aria-hidden': true,
    },
    h('path', { d: PATHS[name] }),
  );
}

/** An icon that a spec names: the host's, or else a built-in one if there is one. */
export function namedIcon(
  { slots }: { slots: ReadonlySet<string> },
  name: string | undefined,
): Child {
  if (name === undefined) return undefined;
  if (slots.has('icon'))
    return h('span', { class: 'tg-own-icon', 'aria-hidden': true }, slot('icon', { name }));
  return isIconName(name) && icon(name);
}

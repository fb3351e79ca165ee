import type { TextName } from '@tallygrid/core/internal';
import { iconButton, select } from '../../markup/controls.ts';
import type { IconName } from '../../markup/icons.ts';
import { h, type Child, type MarkupElement } from '../../markup/markup.ts';
import type { Screen } from '../screen.ts';

const PAGE_SIZES = [10, 25, 50, 100];

function sizePicker(screen: Screen, size: number): MarkupElement {
  const offered = [
    size,
    screen.givenPageSize ?? size,
    ...(screen.look.pageSizeOptions ?? PAGE_SIZES),
  ];
  const sizes = [...new Set(offered)].sort((a, b) => a - b);
  return h('label', { class: 'tg-choice' }, [
    h('span', {}, screen.say('rowsPerPage')),
    select(
      String(size),
      sizes.map((choice) => [String(choice), screen.number(choice)]),
      (choice) => screen.table.setPageSize(Number(choice)),
    ),
  ]);
}

export function pagerMarkup(screen: Screen): Child {
  const { view, table } = screen;
  const { page, maxRecordsPerPage, recordRange, matchCount, selectedCount } = view;
  if (maxRecordsPerPage === undefined) return undefined;
  const turn = (face: IconName, name: TextName, index: number) =>
    iconButton(face, screen.say(name), {
      disabled: index === page.index || index < 0 || index >= page.count,
      press: () => table.goToPage(index),
    });
  const range = { first: Math.min(recordRange.start + 1, recordRange.end), last: recordRange.end };
  return h('div', { class: 'tg-pager', role: 'group', 'aria-label': screen.say('pagination') }, [
    selectedCount > 0 &&
      h(
        'span',
        { class: 'tg-selected-count' },
        screen.say('selectedCount', { count: selectedCount }),
      ),
    sizePicker(screen, maxRecordsPerPage),
    h('span', { class: 'tg-range' }, screen.say('recordRange', { ...range, total: matchCount })),
    h('span', { class: 'tg-action-list' }, [
      turn('first_page', 'firstPage', 0),
      turn('chevron_left', 'previousPage', page.index - 1),
      turn('chevron_right', 'nextPage', page.index + 1),
      turn('last_page', 'lastPage', page.count - 1),
    ]),
  ]);
}

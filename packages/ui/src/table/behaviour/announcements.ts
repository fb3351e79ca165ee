import type { TableView } from '@tallygrid/core';
import type { Screen } from '../screen.ts';

function sortText(screen: Screen): string {
  const levels = screen.view.sortSpec.map(({ fieldName, direction }) =>
    screen.say(direction === 'asc' ? 'ascending' : 'descending', {
      column: screen.labelOf(fieldName),
    }),
  );
  return levels.length > 0
    ? screen.say('sortedBy', { sort: levels.join('; ') })
    : screen.say('unsorted');
}

export const hasOtherFilter = (a: TableView, b: TableView): boolean =>
  a.search !== b.search || a.filterCriteria !== b.filterCriteria;

/** What to tell a screen reader about the change from an earlier view, or empty text. */
export function announcementOf(screen: Screen, earlier: TableView): string {
  const { view } = screen;
  const isRefiltered =
    hasOtherFilter(view, earlier) || (view.isFiltered && view.matchCount !== earlier.matchCount);
  const grouping = view.groupByFieldNames.map((name) => screen.labelOf(name)).join(', ');
  return [
    view.sortSpec !== earlier.sortSpec && sortText(screen),
    isRefiltered && screen.say('matchCount', { count: view.matchCount }),
    view.groupByFieldNames !== earlier.groupByFieldNames &&
      grouping &&
      screen.say('groupedBy', { column: grouping }),
    (view.page.index !== earlier.page.index ||
      view.maxRecordsPerPage !== earlier.maxRecordsPerPage) &&
      screen.say('pageOf', { page: view.page.index + 1, count: view.page.count }),
  ]
    .filter(Boolean)
    .join('. ');
}

import type { Range } from '../../query/query.ts';
import type { Group } from '../../query/record-source.ts';
import { TOP_GROUP_KEY, type Grouping } from '../grouping.ts';

/** A group's heading. Its key is worked out on demand, since few of many groups are ever shown. */
export interface Heading {
  readonly group: Group;
  readonly depth: number;
  readonly parentKey: string;
  readonly isOpen: boolean;
  readonly isContinued: boolean;
}

/** A heading, or a run of records by their positions among the matches. */
export type OutlineItem = Heading | Range;

/** One page of a table, before annotations and detail rows. */
export interface Outline {
  readonly items: readonly OutlineItem[];
  /** The places on all pages. A record takes one, and so does a closed group. */
  readonly placeCount: number;
}

/** Lays out the page that covers some places. An open group's heading is on each of its pages. */
export function outlinePage(
  matchCount: number,
  groups: readonly Group[],
  page: Range,
  grouping: Grouping,
): Outline {
  const items: OutlineItem[] = [];
  const { byDefault, exceptions } = grouping.openness;
  let place = 0;

  function addRecords(start: number, count: number): void {
    const [from, to] = [Math.max(page.start - place, 0), Math.min(page.end - place, count)];
    if (from < to) items.push({ start: start + from, end: start + to });
    place += count;
  }

  function addGroup(group: Group, depth: number, parentKey: string): void {
    const needsKey = exceptions.size > 0 || group.groups.length > 0;
    const key = needsKey ? grouping.keyOf(group, depth, parentKey) : '';
    const isOpen = byDefault !== exceptions.has(key);
    const firstPlace = place;
    const length = items.push({ group, depth, parentKey, isOpen, isContinued: place < page.start });
    if (!isOpen) place++;
    else if (group.groups.length === 0) addRecords(group.start, group.count);
    else for (const inner of group.groups) addGroup(inner, depth + 1, key);
    if (place <= page.start || firstPlace >= page.end) items.length = length - 1;
  }

  if (groups.length === 0) addRecords(0, matchCount);
  for (const group of groups) addGroup(group, 0, TOP_GROUP_KEY);
  return { items, placeCount: place };
}

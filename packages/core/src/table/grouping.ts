import type { GroupKey } from '../query/query.ts';
import type { Group } from '../query/record-source.ts';
import { identityOf } from '../values/ordering.ts';
import { valueTypeOfColumn, type Columns } from './columns.ts';
import type { Context } from './context.ts';
import { madeUpKey } from './keys.ts';
import type { Sorting } from './sorting.ts';
import type { RowKey } from './view.ts';

/** Which groups are open: all or none, but for the exceptions. */
export interface Openness {
  readonly byDefault: boolean;
  readonly exceptions: ReadonlySet<string>;
}

export const TOP_GROUP_KEY = madeUpKey('g', '');

/** The fields that records are grouped by, and which groups are open. */
export class Grouping {
  openness: Openness = { byDefault: true, exceptions: new Set() };
  #fieldNames: readonly string[] = [];

  constructor(
    private readonly context: Context,
    private readonly columns: Columns,
    private readonly sorting: Sorting,
  ) {}

  /** None with external paging: a subtotal of one page would pass for the whole. */
  get fieldNames(): readonly string[] {
    return this.context.isExternal ? [] : this.#fieldNames;
  }

  set fieldNames(fieldNames: readonly string[]) {
    if (fieldNames.length === 0) this.setAllOpen(true);
    this.#fieldNames = fieldNames;
  }

  get queryKeys(): GroupKey[] {
    return this.fieldNames.map((fieldName) => ({
      fieldName,
      orderFieldName: this.sorting.orderFieldOf(fieldName),
      direction: this.sorting.directionOf(fieldName) ?? 'asc',
    }));
  }

  /** A key is the JSON of each field and value on the way to the group, so no two are alike. */
  keyOf(group: Group, depth: number, parentKey: string): string {
    const fieldName = this.#fieldNames[depth]!;
    const column = this.columns.find(fieldName);
    const identity = identityOf(group.value, column && valueTypeOfColumn(column));
    return parentKey + JSON.stringify([fieldName, identity]);
  }

  find(
    key: RowKey,
    groups: readonly Group[],
    depth = 0,
    parentKey = TOP_GROUP_KEY,
  ): Group | undefined {
    if (typeof key !== 'string' || !key.startsWith(parentKey)) return undefined;
    for (const group of groups) {
      const ownKey = this.keyOf(group, depth, parentKey);
      if (ownKey === key) return group;
      if (key.startsWith(ownKey)) return this.find(key, group.groups, depth + 1, ownKey);
    }
    return undefined;
  }

  isOpen(key: string): boolean {
    return this.openness.byDefault !== this.openness.exceptions.has(key);
  }

  toggle(key: string): void {
    const exceptions = new Set(this.openness.exceptions);
    if (!exceptions.delete(key)) exceptions.add(key);
    this.openness = { ...this.openness, exceptions };
  }

  setAllOpen(byDefault: boolean): void {
    this.openness = { byDefault, exceptions: new Set() };
  }
}

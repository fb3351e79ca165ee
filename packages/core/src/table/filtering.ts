import type { Condition, Query } from '../query/query.ts';
import { isBlank } from '../values/blank.ts';
import type { Columns } from './columns.ts';
import type { Context } from './context.ts';
import type { FilterState } from './events.ts';

/** The search and the criteria. */
export class Filtering {
  text = '';
  caseSensitive = false;
  criteria: readonly Condition[] = [];
  /** Undefined stands for every filterable column, also those that are added later. */
  targets: readonly string[] | undefined;

  constructor(
    private readonly context: Context,
    private readonly columns: Columns,
  ) {}

  get isSupported(): boolean {
    return !this.context.isExternal || !!this.context.options.externalPagingImplSupportsFiltering;
  }

  get filterableFieldNames(): string[] {
    const { columns } = this;
    const names = columns.fieldNames.filter((name) => columns.require(name).filterable !== false);
    return this.isSupported ? names : [];
  }

  get state(): FilterState {
    return {
      globalRecordFilterValue: this.text,
      globalRecordFilterCaseSensitive: this.caseSensitive,
      globalFilterTargetColumns: this.filterableFieldNames.filter(
        (name) => this.targets?.includes(name) ?? true,
      ),
      filterCriteria: this.isSupported ? this.criteria : [],
    };
  }

  /** The part of the query that says which records match. */
  get query(): Pick<Query, 'criteria' | 'search'> {
    const { globalFilterTargetColumns, filterCriteria } = this.state;
    const fieldNames = globalFilterTargetColumns.map(
      (name) => this.columns.require(name).filterFieldName || name,
    );
    const searches = !isBlank(this.text) && this.filterableFieldNames.length > 0;
    return {
      ...(filterCriteria.length > 0 && { criteria: filterCriteria }),
      ...(searches && {
        search: { text: this.text, fieldNames, caseSensitive: this.caseSensitive },
      }),
    };
  }

  toggleTarget(fieldName: string): void {
    this.columns.require(fieldName);
    const targets = new Set(this.state.globalFilterTargetColumns);
    if (!targets.delete(fieldName)) targets.add(fieldName);
    const isEvery = this.filterableFieldNames.every((name) => targets.has(name));
    this.targets = isEvery ? undefined : [...targets];
  }

  clear(): void {
    this.text = '';
    this.criteria = [];
  }
}

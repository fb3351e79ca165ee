import { table_setSorting } from '@tanstack/table-core/static-functions';
import type { SortDirection, SortKey } from '../query/query.ts';
import type { Columns } from './columns.ts';
import type { Context } from './context.ts';
import { columnIdOf, fieldNameOf } from './grid-state.ts';

/** The step after `current`. Undefined is unsorted, which the short cycle never comes back to. */
function nextDirection(
  current: SortDirection | undefined,
  isReversed: boolean,
  includesUnsorted: boolean,
): SortDirection | undefined {
  const [first, second] = isReversed ? (['desc', 'asc'] as const) : (['asc', 'desc'] as const);
  if (current === first) return second;
  return current === second && includesUnsorted ? undefined : first;
}

/** The order that the user or the host has asked for. */
export class Sorting {
  constructor(
    private readonly context: Context,
    private readonly columns: Columns,
  ) {}

  get #isPossible(): boolean {
    return !this.context.isExternal || !!this.context.options.externalPagingImplSupportsSorting;
  }

  get sortSpec(): readonly SortKey[] {
    const { grid, options } = this.context;
    const sorting = this.#isPossible ? grid.atoms.sorting.get() : [];
    return sorting
      .slice(0, options.multiColumnSortDisabled ? 1 : undefined)
      .map(({ id, desc }) => ({ fieldName: fieldNameOf(id), direction: desc ? 'desc' : 'asc' }));
  }

  set sortSpec(sortSpec: readonly SortKey[]) {
    table_setSorting(
      this.context.grid,
      sortSpec.map((key) => ({ id: columnIdOf(key.fieldName), desc: key.direction === 'desc' })),
    );
  }

  isSortable(fieldName: string): boolean {
    return this.#isPossible && this.columns.require(fieldName).sortable !== false;
  }

  directionOf(fieldName: string): SortDirection | undefined {
    return this.sortSpec.find((key) => key.fieldName === fieldName)?.direction;
  }

  /** The field whose values give a column its order. */
  orderFieldOf(fieldName: string): string {
    return this.columns.find(fieldName)?.sortFieldName || fieldName;
  }

  toggle(fieldName: string, { append = false, reverse = false } = {}): void {
    if (!this.isSortable(fieldName)) return;
    const { options } = this.context;
    const keepsOthers = append && !options.multiColumnSortDisabled;
    const includesUnsorted = !!options.includeUnsortedInColumnSortStateCycle;
    const next = nextDirection(this.directionOf(fieldName), reverse, includesUnsorted);
    const keys = keepsOthers ? this.sortSpec : [];
    const at = keys.findIndex((key) => key.fieldName === fieldName);
    this.sortSpec = keys.toSpliced(
      at < 0 ? keys.length : at,
      1,
      ...(next ? [{ fieldName, direction: next }] : []),
    );
  }

  resetFrom(fieldName: string): void {
    this.columns.require(fieldName);
    const at = this.sortSpec.findIndex((key) => key.fieldName === fieldName);
    if (at >= 0) this.sortSpec = this.sortSpec.slice(0, at);
  }
}

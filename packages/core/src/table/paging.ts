import { table_setPageIndex, table_setPageSize } from '@tanstack/table-core/static-functions';
import type { Range } from '../query/query.ts';
import type { Context } from './context.ts';

/** The page and its size. */
export class Paging {
  constructor(private readonly context: Context) {}

  get index(): number {
    return this.context.grid.atoms.pagination.get().pageIndex;
  }

  set index(index: number) {
    table_setPageIndex(this.context.grid, index);
  }

  /** Undefined if the table is unpaged. */
  get size(): number | undefined {
    const { pageSize } = this.context.grid.atoms.pagination.get();
    return pageSize === Infinity ? undefined : pageSize;
  }

  set size(size: number | undefined) {
    table_setPageSize(this.context.grid, size ?? Infinity);
  }

  /** The places that the page covers. */
  get range(): Range {
    const { index, size } = this;
    return size ? { start: index * size, end: (index + 1) * size } : { start: 0, end: Infinity };
  }

  get state(): { pageIndex: number; maxRecordsPerPage?: number } {
    return { pageIndex: this.index, ...(this.size && { maxRecordsPerPage: this.size }) };
  }

  /** An empty table has one page. */
  countFor(placeCount: number): number {
    return Math.max(1, Math.ceil(placeCount / (this.size ?? Infinity)));
  }
}

import {
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  constructTable,
  rowExpandingFeature,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  type Table,
} from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';

const createFeatures = () =>
  tableFeatures({
    coreReactivityFeature: storeReactivityBindings(),
    columnOrderingFeature,
    columnPinningFeature,
    columnSizingFeature,
    columnVisibilityFeature,
    rowExpandingFeature,
    rowPaginationFeature,
    rowSortingFeature,
  });

/** TanStack Table, as the holder of column, sort, page and expansion state. It gets no records. */
export type GridState = Table<ReturnType<typeof createFeatures>, object>;

export function createGridState(): GridState {
  return constructTable({
    features: createFeatures(),
    columns: [],
    data: [] as object[],
    initialState: { pagination: { pageIndex: 0, pageSize: Infinity } },
    manualSorting: true,
    manualPagination: true,
    manualExpanding: true,
    sortDescFirst: false,
  });
}

/** TanStack keeps state in objects by id, so a prefix keeps `__proto__` an ordinary name. */
export const columnIdOf = (fieldName: string): string => `:${fieldName}`;

export const fieldNameOf = (columnId: string): string => columnId.slice(1);

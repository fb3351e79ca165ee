import {
  columnOrderingFeature,
  constructTable,
  functionalUpdate,
  type StockFeatures,
  type Table,
  type Updater,
} from '@tanstack/table-core';

/**
 * TanStack Table, as the holder of column, sort, page and expansion state. It gets no records. Its
 * static functions work on this state, since registering their features would add 5 KB to a bundle.
 */
export type GridState = Table<StockFeatures, object>;

const FIRST_STATE = {
  columnPinning: { start: [], end: [] },
  columnSizing: {},
  columnVisibility: {},
  expanded: {},
  pagination: { pageIndex: 0, pageSize: Infinity },
  sorting: [],
};

/** Nothing subscribes to this state, as the table tells of its own changes. So an atom is only a value. */
const PLAIN_ATOMS = {
  createWritableAtom: (value: unknown) => ({
    get: () => value,
    set: (updater: Updater<unknown>) => (value = functionalUpdate(updater, value)),
  }),
  createReadonlyAtom: (get: () => unknown) => ({ get }),
  batch: (run: () => void) => run(),
  untrack: (read: () => unknown) => read(),
};

export function createGridState(): GridState {
  const setters = (Object.keys(FIRST_STATE) as (keyof typeof FIRST_STATE)[]).map((key) => [
    `on${key[0]!.toUpperCase()}${key.slice(1)}Change`,
    (updater: never) => grid.baseAtoms[key as 'sorting'].set(updater),
  ]);
  const grid: GridState = constructTable({
    features: { coreReactivityFeature: PLAIN_ATOMS, columnOrderingFeature },
    columns: [],
    data: [],
    initialState: FIRST_STATE,
    sortDescFirst: false,
    ...Object.fromEntries(setters),
  });
  return grid;
}

/** TanStack keeps state in objects by id, so a prefix keeps `__proto__` an ordinary name. */
export const columnIdOf = (fieldName: string): string => `:${fieldName}`;

export const fieldNameOf = (columnId: string): string => columnId.slice(1);

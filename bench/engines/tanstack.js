import * as tanstack from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { FIELDS } from '../records.js';
import { PAGE_SIZE } from '../steps.js';

const features = tanstack.tableFeatures({
  coreReactivityFeature: storeReactivityBindings(),
  columnFilteringFeature: tanstack.columnFilteringFeature,
  globalFilteringFeature: tanstack.globalFilteringFeature,
  rowSortingFeature: tanstack.rowSortingFeature,
  columnGroupingFeature: tanstack.columnGroupingFeature,
  rowAggregationFeature: tanstack.rowAggregationFeature,
  rowPaginationFeature: tanstack.rowPaginationFeature,
  filteredRowModel: tanstack.createFilteredRowModel(),
  sortedRowModel: tanstack.createSortedRowModel(),
  groupedRowModel: tanstack.createGroupedRowModel(),
  paginatedRowModel: tanstack.createPaginatedRowModel(),
  filterFns: { includesString: tanstack.filterFn_includesString },
  aggregationFns: { sum: tanstack.aggregationFn_sum },
});

// `basic` is the quickest of its sort functions.
const columns = FIELDS.map((accessorKey) => ({
  accessorKey,
  sortFn: tanstack.sortFn_basic,
  sortUndefined: false,
  ...(accessorKey === 'balance' && { aggregationFn: 'sum' }),
}));

export function open(data) {
  let table;
  const page = () => ({
    ids: table.getRowModel().rows.map((row) => row.original.id),
    count: table.getRowCount(),
    total: table.getColumn('balance').getAggregationValue(),
  });
  return {
    load() {
      const initialState = { pagination: { pageIndex: 0, pageSize: PAGE_SIZE } };
      table = tanstack.constructTable({
        features,
        columns,
        data,
        initialState,
        globalFilterFn: 'includesString',
      });
      return page();
    },
    sort: (keys) => (
      table.setSorting(
        keys.map(({ fieldName, direction }) => ({ id: fieldName, desc: direction === 'desc' })),
      ),
      page()
    ),
    search: (text) => (table.setGlobalFilter(text), page()),
    reset: () => (table.setSorting([]), table.setGlobalFilter(''), page()),
    group(fieldName) {
      table.setGrouping([fieldName]);
      const groups = table
        .getRowModel()
        .rows.toSorted((a, b) => a.getValue(fieldName).localeCompare(b.getValue(fieldName)));
      return { sums: groups.map((row) => row.getValue('balance')) };
    },
  };
}

import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  QuickFilterModule,
  RowApiModule,
} from 'ag-grid-community';
import { FIELDS } from '../records.js';
import { offer } from './offer.js';

let grid;

// It has no framework and no total to pay for. Its search cache is on, and its animation off.
offer({
  load(rowData, element) {
    const options = {
      rowData,
      columnDefs: FIELDS.map((field) => ({ field, flex: 1 })),
      rowHeight: 40,
      cacheQuickFilter: true,
      animateRows: false,
    };
    grid = createGrid(element, options, {
      modules: [ClientSideRowModelModule, QuickFilterModule, ColumnApiModule, RowApiModule],
    });
  },
  sort: (keys) =>
    grid.applyColumnState({
      state: keys.map(({ fieldName, direction }, sortIndex) => ({
        colId: fieldName,
        sort: direction,
        sortIndex,
      })),
      defaultState: { sort: null },
    }),
  search: (text) => grid.setGridOption('quickFilterText', text),
  count: () => grid.getDisplayedRowCount(),
  firstId: '[row-index="0"] [col-id="id"]',
  scroller: '.ag-grid-viewport',
});

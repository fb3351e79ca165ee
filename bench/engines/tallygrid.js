import { createTable } from '@tallygrid/core';
import { PAGE_SIZE } from '../steps.js';

export const specOf = (fieldNames) => ({
  primaryKeyFieldName: 'id',
  columnSpecs: fieldNames.map((fieldName) => ({
    fieldName,
    ...(fieldName === 'balance' && { columnValueSummarization: 'sum' }),
  })),
});

export function open(records) {
  const fieldNames = Object.keys(records[0]);
  const at = fieldNames.indexOf('balance');
  let table;

  function page() {
    const { matchCount, rows, summaryRows } = table.getView();
    return { count: matchCount, ids: rows.map(({ key }) => key), total: summaryRows[0][at].text };
  }

  return {
    load: () => (
      (table = createTable({
        tableSpec: specOf(fieldNames),
        dataRecords: records,
        maxRecordsPerPage: PAGE_SIZE,
      })),
      page()
    ),
    sort: (keys) => (table.setSort(keys), page()),
    search: (text) => (table.setSearch(text), page()),
    reset: () => (table.update({ sortSpec: [], globalRecordFilterValue: '' }), page()),
    group(fieldName) {
      table.setGrouping([fieldName]);
      table.setAllGroupsExpanded(false);
      return { sums: table.getView().rows.map(({ cells }) => cells[at].value) };
    },
  };
}

import { describe, expect, test } from 'vitest';
import { ACCOUNTS, accountTable, by, keysOf, listen } from './tables.js';

describe('internal paging', () => {
  test('an index past either end goes to that end', () => {
    const table = accountTable({ maxRecordsPerPage: '2' });
    table.goToPage(9);
    expect(table.getView()).toMatchObject({
      page: { index: 2, count: 3 },
      recordRange: { start: 4, end: 5 },
    });
    table.goToPage(-1);
    expect(keysOf(table)).toEqual([1, 2]);
    expect(() => table.goToPage(NaN)).toThrow('goToPage(index)');
  });

  test('an empty table has one page', () => {
    expect(accountTable({ maxRecordsPerPage: 2, dataRecords: [] }).getView().page).toEqual({
      index: 0,
      count: 1,
    });
  });

  test('a new sort or filter goes to the first page, and the same one does not', () => {
    const table = accountTable({ maxRecordsPerPage: 1, pageIndex: 3, ...by('asc', 'name') });
    table.update({ ...by('asc', 'name'), globalRecordFilterValue: '' });
    expect(table.getView().page.index).toBe(3);
    table.setSearch('e');
    expect(table.getView().page.index).toBe(0);
  });

  test('a new page size keeps the first record in view', () => {
    const table = accountTable({ maxRecordsPerPage: 1, pageIndex: 3 });
    const events = listen(table, 'pageChanged');
    table.setPageSize(2);
    expect([keysOf(table), events]).toEqual([[3, 4], [{ pageIndex: 1, maxRecordsPerPage: 2 }]]);
  });

  test('when the last page loses its only record, the one before shows with no frame between', () => {
    const table = accountTable({ maxRecordsPerPage: 2, pageIndex: 2 });
    const frames = [];
    table.subscribe(() => frames.push(keysOf(table)));
    table.update({ dataRecords: ACCOUNTS.slice(0, 4) });
    expect(frames).toEqual([[3, 4]]);
  });

  test('a viewport builds only its rows, and those that stay keep their identity', () => {
    const table = accountTable({ viewport: { start: 1, end: 3 } });
    const second = table.getView().rows[1];
    table.update({ viewport: { start: 2, end: 99 } });
    expect(table.getView()).toMatchObject({ rowStart: 2, rowCount: 5 });
    expect(keysOf(table)).toEqual([3, 4, 5]);
    expect(table.getView().rows[0]).toBe(second);
  });
});

describe('external paging', () => {
  const CAPABLE = {
    externalPagingImplSupportsFiltering: true,
    externalPagingImplSupportsSorting: true,
  };

  function external(options = {}, columns = {}) {
    const table = accountTable(
      { pagedRecordsSource: 'external', maxRecordsPerPage: 2, ...options },
      columns,
    );
    const requests = listen(table, 'recordsForTablePageRequested');
    const answer = ({ requestId, pageIndex } = requests.at(-1), records = ACCOUNTS) =>
      table.showTablePage({
        requestId,
        pageIndex,
        dataRecords: records.slice(pageIndex * 2, pageIndex * 2 + 2),
        totalRecordCount: records.length,
      });
    return { table, requests, answer };
  }

  test('the first listener gets the first request, and the answer is shown without totals', () => {
    const { table, requests, answer } = external(
      {},
      { balance: { columnValueSummarization: 'sum' } },
    );
    expect([requests.length, table.getView().status]).toEqual([1, 'loading']);
    answer();
    expect(keysOf(table)).toEqual([1, 2]);
    expect(table.getView()).toMatchObject({
      status: 'ready',
      matchCount: 5,
      page: { count: 3 },
      summaryRows: [],
    });
    expect(requests).toHaveLength(1);
  });

  test('a listener may answer at once', () => {
    const table = accountTable({ pagedDataSource: 'external', maxRecordsPerPage: 1 });
    table.on('recordsForTablePageRequested', ({ requestId, pageIndex }) =>
      table.showTablePage({
        requestId,
        pageIndex,
        dataRecords: [ACCOUNTS[pageIndex]],
        totalRecordCount: 5,
      }),
    );
    table.goToPage(3);
    expect(keysOf(table)).toEqual([4]);
  });

  test('without the capability flags there is no sort and no filter to ask for', () => {
    const { table, requests } = external(by('asc', 'name'));
    table.toggleSort('branch');
    table.setSearch('x');
    expect(Object.keys(requests[0])).toEqual([
      'requestId',
      'pageIndex',
      'maxRecordsPerPage',
      'query',
    ]);
    expect([requests.length, table.getView().columns[0].sortable]).toEqual([1, false]);
  });

  test('a filter on a later page makes one request, for the first page', () => {
    const { table, requests, answer } = external(CAPABLE);
    answer();
    table.goToPage(2);
    table.update({ globalRecordFilterValue: 'o' });
    expect(requests.slice(2)).toMatchObject([
      { pageIndex: 0, globalRecordFilterValue: 'o', sortSpec: [] },
    ]);
  });

  test('a slow reply or failure that comes after a later one is ignored', () => {
    const { table, requests, answer } = external();
    answer();
    table.goToPage(1);
    table.goToPage(2);
    answer(requests[2]);
    const view = table.getView();
    answer(requests[1]);
    table.showTablePageError({ requestId: requests[1].requestId });
    expect(table.getView()).toBe(view);
    expect(keysOf(table)).toEqual([5]);
  });

  test('a failure keeps the last good rows, and refresh asks again', () => {
    const { table, requests, answer } = external();
    answer();
    table.goToPage(1);
    table.showTablePageError({ requestId: requests[1].requestId, message: 'Offline' });
    expect([keysOf(table), table.getView().status, table.getView().error]).toEqual([
      [1, 2],
      'failed',
      'Offline',
    ]);
    table.refresh();
    answer();
    expect([keysOf(table), table.getView().error]).toEqual([[3, 4], undefined]);
  });

  test('the host may answer with the closest page', () => {
    const { table, requests, answer } = external({ pageIndex: 7 });
    answer({ requestId: requests[0].requestId, pageIndex: 2 });
    expect([keysOf(table), table.getView().page.index, requests.length]).toEqual([[5], 2, 1]);
  });

  test('if the page has gone, the rows stay until the last one has come', () => {
    const { table, requests, answer } = external();
    answer();
    table.goToPage(2);
    answer(requests[1], ACCOUNTS.slice(0, 4));
    expect([keysOf(table), requests[2].pageIndex]).toEqual([[1, 2], 1]);
  });

  test('the selection lasts across pages, and CSV holds the page', () => {
    const { table, answer } = external({ recordSelectionMode: 'multi' });
    answer();
    table.selectAll();
    table.goToPage(2);
    answer();
    const events = listen(table, 'recordSelectionChanged');
    table.toggleSelected(5);
    expect([table.getSelectedKeys(), events.length]).toEqual([[1, 2, 5], 1]);
    expect(table.toCsv()).toBe('name,branch,currency,balance\r\nBaker,North,EUR,0.10\r\n');
  });
});

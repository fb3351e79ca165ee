import { createRecordFile, createTable } from '@tallygrid/core';
import { expect, test, vi } from 'vitest';

const records = Array.from({ length: 20_000 }, (_, id) => ({
  id,
  branch: `B${id % 4}`,
  balance: '0.10',
}));
const tableSpec = {
  primaryKeyFieldName: 'id',
  expandableRecordContent: 'branch',
  columnSpecs: [
    { fieldName: 'branch' },
    { fieldName: 'id' },
    { fieldName: 'balance', columnValueSummarization: 'sum' },
  ],
};

const settled = (table) =>
  vi.waitFor(() => expect(table.getView().status).not.toBe('loading'), {
    interval: 5,
    timeout: 20_000,
  });
const keysOf = (table) => table.getView().rows.map(({ key }) => key);

async function open(options) {
  const file = createRecordFile({ records });
  const query = vi.fn(async (given) => file.query(given));
  const table = createTable({
    tableSpec,
    recordSource: { query },
    recordSelectionMode: 'multi',
    viewport: { start: 0, end: 5 },
    ...options,
  });
  table.subscribe(() => {});
  await settled(table);
  return { table, file, query };
}

async function exported(table) {
  const rows = [];
  for await (const batch of table.exportRows().batches) rows.push(...batch);
  return rows;
}

test.each([undefined, 50])(
  'with pages of %s, each action gives the view that an array gives',
  async (maxRecordsPerPage) => {
    const { table } = await open({ maxRecordsPerPage });
    const local = createTable({
      tableSpec,
      dataRecords: records,
      recordSelectionMode: 'multi',
      viewport: { start: 0, end: 5 },
      maxRecordsPerPage,
    });
    const shown = (own) =>
      JSON.parse(
        JSON.stringify(own.getView(), (key, value) => (key === 'selectable' ? undefined : value)),
      );
    for (const act of [
      (it) => it.toggleSort('id', { reverse: true }),
      (it) => it.toggleSelected(19_998),
      (it) => it.toggleExpanded(19_997),
      (it) => it.toggleExpanded(19_997),
      (it) => it.goToPage(9999),
      (it) => it.setGrouping(['branch']),
      (it) => it.toggleGroup(it.getView().rows[0].key),
      (it) => it.update({ viewport: { start: 4998, end: 5008 } }),
      (it) => it.update({ viewport: { start: 0, end: 5 } }),
      (it) => it.setSearch('77'),
      (it) => it.selectAll(),
      (it) => it.setFilterCriteria([]),
      (it) => it.clearSelection(),
      (it) => it.setSearch('none'),
    ]) {
      for (const own of [table, local]) act(own);
      await settled(table);
      expect({ ...shown(table), selection: undefined }, String(act)).toEqual({
        ...shown(local),
        selection: undefined,
      });
    }
  },
);

test('distinct values and an export cover every match', async () => {
  const options = { groupByFieldNames: ['branch'], globalRecordFilterValue: '1' };
  const [{ table }, local] = [
    await open(options),
    createTable({ tableSpec, dataRecords: records, ...options }),
  ];
  expect(await table.getDistinctValues('branch')).toEqual(await local.getDistinctValues('branch'));
  expect(await exported(table)).toEqual(await exported(local));
});

test('an outdated request is cancelled, and its late reply ignored', async () => {
  const { table, file, query } = await open();
  let answerLate;
  query.mockImplementationOnce(
    (given) => new Promise((resolve) => (answerLate = () => resolve(file.query(given)))),
  );
  table.setSearch('111');
  await vi.waitFor(() => expect(answerLate).toBeDefined());
  expect([table.getView().status, keysOf(table)[0]]).toEqual(['loading', 0]);
  table.setSearch('2222');
  await settled(table);
  answerLate();
  await new Promise(setImmediate);
  expect([query.mock.calls[1][1].signal.aborted, keysOf(table)]).toEqual([true, [2222, 12222]]);
});

test('a failure keeps the last good rows and totals, until a retry', async () => {
  const { table, query } = await open();
  const { rows, summaryRows } = table.getView();
  query.mockRejectedValueOnce(new Error('Offline'));
  table.setGrouping(['branch']);
  await settled(table);
  expect(table.getView()).toMatchObject({
    status: 'failed',
    error: 'Offline',
    rows,
    summaryRows,
    groupByFieldNames: [],
  });
  table.refresh();
  await settled(table);
  expect(table.getView().rows[0]).toMatchObject({ kind: 'group', count: 5000, selectable: false });
});

test('scrolling loads windows on demand, and keeps only recent ones', async () => {
  const { table, query } = await open();
  async function requestsFor(start) {
    query.mockClear();
    table.update({ viewport: { start, end: start + 5 } });
    await settled(table);
    expect(keysOf(table)[0]).toBe(start);
    return query.mock.calls.length;
  }
  for (let start = 250; start < 19_000; start += 200) expect(await requestsFor(start)).toBe(1);
  expect(query.mock.calls[0][0].recordsOnly).toBe(true);
  expect([await requestsFor(18_650), await requestsFor(250)]).toEqual([0, 1]);
});

test('records that come between two windows bring new totals, and fail an export', async () => {
  const { table, file } = await open();
  file.write({ id: -1, branch: 'B0', balance: '5' });
  table.update({ viewport: { start: 900, end: 905 } });
  await settled(table);
  expect([table.getView().matchCount, table.getView().summaryRows[0][2].text]).toEqual([
    20_001,
    '2005.00',
  ]);
  const batches = table.exportRows().batches[Symbol.asyncIterator]();
  await batches.next();
  file.delete(-1);
  await expect(batches.next()).rejects.toThrow('records changed');
});

test('select-all is a query, and nothing passes the loaded records off as all', async () => {
  const onWarning = vi.fn();
  const columnSpecs = [
    { fieldName: 'id', columnValueSummarization: (all) => ({ value: all.length }) },
  ];
  const { table } = await open({ tableSpec: { ...tableSpec, columnSpecs }, onWarning });
  table.selectAll();
  table.toggleSelected(2);
  expect([table.getView().selectedCount, table.getSelection().except]).toEqual([19_999, [2]]);
  for (const read of [table.getSelectedKeys, table.toCsv])
    expect(() => read()).toThrow('only part of its recordSource');
  expect([table.getView().summaryRows[0][0].failed, onWarning.mock.calls.length]).toEqual([
    true,
    1,
  ]);
  table.setSearch('1');
  expect(table.getSelection()).toEqual({ keys: [] });
});

test('many small open groups are all loaded, in bounded requests that end', async () => {
  const file = createRecordFile({
    records: records.map(({ id }) => ({
      id,
      branch: Math.floor(id / 200) * 2 + Number(id % 200 > 1),
    })),
  });
  const query = vi.fn(async (given) => file.query(given));
  const { table } = await open({
    recordSource: { query },
    groupByFieldNames: ['branch'],
    viewport: undefined,
  });
  table.setAllGroupsExpanded(false);
  await settled(table);
  for (const { key, count } of table.getView().rows) if (count === 2) table.toggleGroup(key);
  await settled(table);
  expect([table.getView().status, table.getView().rows.length]).toEqual(['ready', 400]);
  expect(Math.max(...query.mock.calls.map(([{ window }]) => window.end - window.start))).toBe(1200);
});

test('an export refuses a summary function that would see only some records', async () => {
  const columnSpecs = [
    { fieldName: 'id', columnValueSummarization: (all) => ({ value: all.length }) },
  ];
  const { table } = await open({ tableSpec: { columnSpecs }, onWarning() {} });
  await expect(exported(table)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  table.setSearch('2222');
  await settled(table);
  expect((await exported(table)).at(-1)).toMatchObject({ kind: 'summary', values: [2] });
});

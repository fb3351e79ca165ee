import { createTable } from '@tallygrid/core';
import { describe, expect, test } from 'vitest';
import { accountTable, by, gatherWarnings, listen, rowsOf, tableOf } from './tables.js';

const grouped = (groupByFieldNames, options = {}) =>
  accountTable({ groupByFieldNames, ...options }, { balance: { columnValueSummarization: 'sum' } });

const outlineOf = (table) =>
  table.getView().rows.map((row) => {
    if (row.kind !== 'group') return row.kind === 'record' ? row.key : row.text;
    return `${'>'.repeat(row.depth)}${row.text} ${row.count} ${row.cells[3].text}${row.continued ? ' …' : ''}`;
  });

describe('groups', () => {
  test('nest, with counts and exact subtotals', () => {
    expect(outlineOf(grouped(['branch', 'currency']))).toEqual([
      ...['North 3 1210.60', '>EUR 2 10.60', 1, 5, '>JPY 1 1200', 3],
      ...['South 2 4.50', '>EUR 2 4.50', 2, 4],
    ]);
  });

  test('follow the sort of their own field, and sort their records by the rest', () => {
    const sortSpec = [...by('desc', 'balance').sortSpec, ...by('desc', 'branch').sortSpec];
    expect(outlineOf(grouped(['branch'], { sortSpec }))).toEqual([
      'South 2 4.50',
      4,
      2,
      'North 3 1210.60',
      3,
      1,
      5,
    ]);
  });

  test('hold only the matches, and stay closed through a search', () => {
    const table = grouped(['branch']);
    const events = listen(table, 'groupExpansionChanged');
    const { key } = table.getView().rows[0];
    table.toggleGroup(key);
    table.setSearch('eur');
    expect(outlineOf(table)).toEqual(['North 2 10.60', 'South 2 4.50', 2, 4]);
    expect(events).toEqual([{ key, expanded: false }]);
  });

  test('repeat their heading on each page, and take one place when closed', () => {
    const table = grouped(['branch'], { maxRecordsPerPage: 2 });
    table.goToPage(1);
    expect(outlineOf(table)).toEqual(['North 3 1210.60 …', 5, 'South 2 4.50', 2]);
    table.setAllGroupsExpanded(false);
    expect([outlineOf(table), table.getView().page]).toEqual([
      ['North 3 1210.60', 'South 2 4.50'],
      { index: 0, count: 1 },
    ]);
  });

  test('select their records, and show how many are selected', () => {
    const table = grouped(['branch'], { recordSelectionMode: 'multi' });
    table.toggleSelected(table.getView().rows[0].key);
    table.toggleSelected(2);
    expect(table.getSelectedKeys()).toEqual([1, 2, 3, 5]);
    expect(rowsOf(table, 'group').map((row) => row.selection)).toEqual(['all', 'some']);
  });

  test('keep blank apart from "null", and put it last', () => {
    const table = tableOf([null, 'null', null], {}, { groupByFieldNames: ['v'] });
    expect(rowsOf(table, 'group').map((row) => [row.text, row.count])).toEqual([
      ['null', 1],
      ['(Blank)', 2],
    ]);
  });

  test('have keys that collide neither with each other nor with a record', () => {
    const dataRecords = [
      { a: 'a>b', b: 'c' },
      { a: 'a', b: 'b>c' },
    ];
    const tableSpec = {
      primaryKeyFieldName: 'id',
      columnSpecs: [{ fieldName: 'a' }, { fieldName: 'b' }],
    };
    const table = createTable({
      tableSpec,
      dataRecords,
      groupByFieldNames: ['a', 'b'],
      onWarning() {},
    });
    const groups = rowsOf(table, 'group');
    table.update({
      dataRecords: dataRecords.map((record, i) => ({ ...record, id: groups[i].key })),
    });
    expect(new Set(table.getView().rows.map((row) => row.key)).size).toBe(6);
  });
});

describe('annotations', () => {
  const byInitial = (records, sortSpec) =>
    new Map([
      [0, `${sortSpec[0].fieldName} from ${records[0].name}`],
      [records.length, 'end'],
    ]);

  test('are put among the records of the page, only while the table is sorted', () => {
    const table = accountTable(
      { maxRecordsPerPage: 3 },
      {},
      { recordGroupAnnotationFunction: byInitial },
    );
    expect(outlineOf(table)).toEqual([1, 2, 3]);
    table.toggleSort('name');
    table.goToPage(1);
    expect(outlineOf(table)).toEqual(['name from Ödman', 1, 4, 'end']);
  });

  test('a function that answers no Map is reported, and the records still show', () => {
    const { messages, options } = gatherWarnings();
    const table = accountTable(
      { ...options, ...by('asc', 'id') },
      {},
      { recordGroupAnnotationFunction: () => ['x'] },
    );
    expect(outlineOf(table)).toEqual([1, 2, 3, 4, 5]);
    expect(messages).toEqual([expect.stringContaining('recordGroupAnnotationFunction failed')]);
  });
});

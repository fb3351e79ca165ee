import { describe, expect, test } from 'vitest';
import { ACCOUNTS, accountTable, by, gatherWarnings, listen, rowsOf, tableOf } from './tables.js';

const MULTI = { recordSelectionMode: 'multi' };
const keyed = (keys, options = {}, spec = {}) =>
  tableOf(
    keys,
    {},
    { ...MULTI, onWarning() {}, ...options },
    { primaryKeyFieldName: 'v', ...spec },
  );
const selectable = (table) => rowsOf(table, 'record').map((row) => row.selectable);

describe('keys', () => {
  test('without a primary key nothing can be selected', () => {
    const table = accountTable(
      { ...MULTI, showRecordSelectorColumn: true },
      {},
      { primaryKeyFieldName: undefined },
    );
    table.toggleSelected(table.getView().rows[0].key);
    table.selectAll();
    expect(table.getView()).toMatchObject({
      selectedCount: 0,
      controls: { selectionMode: 'none', selectorColumn: false },
    });
  });

  test('a key that is missing, or not of the declared type, is unselectable', () => {
    const keys = ['a', 1, null, undefined, NaN, {}];
    expect(selectable(keyed(keys))).toEqual([true, true, false, false, false, false]);
    expect(selectable(keyed(keys, {}, { primaryKeyValueType: 'number' })).slice(0, 2)).toEqual([
      false,
      true,
    ]);
  });

  test('keys come in ascending order, and 1 is not "1"', () => {
    const table = keyed(['b', 10, '1', 9, 1, '__proto__']);
    table.selectAll();
    table.toggleSelected('1');
    expect(table.getSelectedKeys()).toEqual([1, 9, 10, '__proto__', 'b']);
  });

  test('a key with a pipe is selected by array', () => {
    expect(keyed(['a|b', 'a'], { selectedRecordKeys: ['a|b'] }).getSelectedKeys()).toEqual(['a|b']);
  });

  test('of two records with one key the second is unselectable, with a warning', () => {
    const { messages, options } = gatherWarnings();
    const table = keyed(['a', 'a', 'b'], options);
    table.selectAll();
    expect(rowsOf(table, 'record').map((row) => row.selected)).toEqual([true, false, true]);
    expect(new Set(rowsOf(table, 'record').map((row) => row.key)).size).toBe(3);
    expect(messages).toEqual([expect.stringContaining('several records have "a"')]);
  });

  test('the pipe list is purged of repeats and invalid keys, and put in order', () => {
    const table = accountTable({ ...MULTI, pipeSeparatedSelectedRecordKeysList: '4|x||2|4|99' });
    expect([table.getSelectedKeys(), table.getPipeSeparatedSelectedRecordKeysList()]).toEqual([
      [2, 4],
      '2|4',
    ]);
  });

  test('a key that is set before its record comes takes effect then', () => {
    const table = accountTable({ selectedRecordKeys: [3], dataRecords: [] });
    expect(table.getSelectedKeys()).toEqual([]);
    table.update({ dataRecords: ACCOUNTS });
    expect(table.getSelectedKeys()).toEqual([3]);
  });
});

describe('actions', () => {
  test('single mode holds one record at most', () => {
    const table = accountTable({ selectedRecordKeys: [4, 2] });
    expect(table.getSelectedKeys()).toEqual([2]);
    table.toggleSelected(5);
    table.selectAll();
    expect(table.getSelectedKeys()).toEqual([5]);
    table.toggleSelected(5);
    expect(table.getSelectedKeys()).toEqual([]);
  });

  test('only changes by the user fire the event', () => {
    const table = accountTable(MULTI);
    const events = listen(table, 'recordSelectionChanged');
    table.update({ selectedRecordKeys: [3] });
    table.toggleSelected(99);
    table.toggleSelected(1);
    table.clearSelection();
    table.clearSelection();
    expect(events.map((it) => [it.selectedKeys, it.pipeSeparatedSelectedRecordKeysList])).toEqual([
      [[1, 3], '1|3'],
      [[], ''],
    ]);
  });

  test('select-all takes only the matches, so the header box is mixed once the filter goes', () => {
    const table = accountTable({ ...MULTI, globalRecordFilterValue: 'south' });
    table.selectAll();
    expect(table.getView().selection).toBe('all');
    table.setSearch('');
    expect([table.getSelectedKeys(), table.getView().selection]).toEqual([[2, 4], 'some']);
  });

  test('select-all is a query with exceptions, until a record outside it is added', () => {
    const table = accountTable({ ...MULTI, globalRecordFilterValue: 'north' });
    table.selectAll();
    table.toggleSelected(3);
    expect(table.getSelection()).toMatchObject({
      query: { search: { text: 'north' } },
      except: [3],
    });
    table.toggleSelected(2);
    expect(table.getSelection()).toEqual({ keys: [1, 2, 5] });
  });

  test('a record that comes after select-all is not selected, and one that goes is not counted', () => {
    const table = accountTable(MULTI);
    table.selectAll();
    table.update({ dataRecords: [...ACCOUNTS.slice(2), { id: 6 }] });
    expect([table.getSelectedKeys(), table.getView().selectedCount]).toEqual([[3, 4, 5], 3]);
  });

  test('a range follows the order on screen, across pages', () => {
    const table = accountTable({ ...MULTI, ...by('asc', 'name'), maxRecordsPerPage: 2 });
    table.toggleSelected(1);
    table.selectRange(5);
    expect(table.getSelectedKeys()).toEqual([1, 3, 5]);
  });

  test('toggling one record keeps the other rows as they were', () => {
    const table = accountTable(MULTI);
    const before = table.getView();
    table.toggleSelected(2);
    const after = table.getView();
    expect(after.rows.map((row, i) => row === before.rows[i])).toEqual([
      true,
      false,
      true,
      true,
      true,
    ]);
    expect(after.columns).toBe(before.columns);
    expect(after.rows[1].cells).toBe(before.rows[1].cells);
  });
});

import { describe, expect, test } from 'vitest';
import { accountTable, by, keysOf, listen, tableOf, valuesOf } from './tables.js';

const sorted = (values, direction = 'asc', column = {}, options = {}) =>
  valuesOf(tableOf(values, column, { ...by(direction), ...options }));
const sortOf = (table) => table.getView().sortSpec.map((it) => `${it.fieldName} ${it.direction}`);

describe('order', () => {
  test('numbers come before text, and blanks last in both directions', () => {
    const values = [7, null, 0, undefined, 'n/a', -2];
    expect(sorted(values)).toEqual([-2, 0, 7, 'n/a', null, undefined]);
    expect(sorted(values, 'desc')).toEqual(['n/a', 7, 0, -2, null, undefined]);
  });

  test('decimal text goes by its value', () => {
    expect(sorted(['-3', '-20', '0.5', '0.25', '4'])).toEqual(['-20', '-3', '0.25', '0.5', '4']);
  });

  test('numbers that a double cannot tell apart keep their order', () => {
    const values = ['9007199254740993', 9007199254740992n, '9007199254740992.5'];
    expect(sorted(values)).toEqual([values[1], values[2], values[0]]);
  });

  test('digits within text count as numbers', () => {
    expect(sorted(['inv10', 'invB', 'inv9', '7up'])).toEqual(['7up', 'inv9', 'inv10', 'invB']);
  });

  test('text follows the locale', () => {
    const names = ['Zeller', 'Ödman', 'abel', 'Oakes'];
    expect(sorted(names)).toEqual(['abel', 'Oakes', 'Ödman', 'Zeller']);
    expect(sorted(names, 'asc', {}, { locale: 'sv' }).at(-1)).toBe('Ödman');
  });

  test('a date column reads both spellings of a day, and Dates', () => {
    const values = ['20240301', new Date('2024-02-01'), '2024-01-15'];
    expect(sorted(values, 'asc', { valueType: 'date' })).toEqual(values.toReversed());
  });

  test('ties keep the order of the source, also descending', () => {
    expect(keysOf(accountTable(by('desc', 'branch')))).toEqual([2, 4, 1, 3, 5]);
  });

  test('sortFieldName gives the order, and the view still names the column', () => {
    const table = accountTable(by('asc', 'name'), { name: { sortFieldName: 'balance' } });
    expect([keysOf(table), sortOf(table)]).toEqual([[2, 5, 4, 1, 3], ['name asc']]);
  });
});

describe('toggleSort', () => {
  const cycle = (options, how) => {
    const table = accountTable(options);
    return [1, 2, 3, 4].map(() => {
      table.toggleSort('name', how);
      return table.getView().sortSpec[0]?.direction;
    });
  };

  test('the short cycle never comes back to unsorted', () => {
    expect(cycle({})).toEqual(['asc', 'desc', 'asc', 'desc']);
    expect(cycle({}, { reverse: true })).toEqual(['desc', 'asc', 'desc', 'asc']);
  });

  test('the long cycle passes through unsorted', () => {
    const options = { includeUnsortedInColumnSortStateCycle: true };
    expect(cycle(options)).toEqual(['asc', 'desc', undefined, 'asc']);
    expect(cycle(options, { reverse: true })).toEqual(['desc', 'asc', undefined, 'desc']);
  });

  test('append adds a level or changes one in place, and a plain toggle drops the others', () => {
    const table = accountTable();
    for (const name of ['branch', 'balance', 'branch']) table.toggleSort(name, { append: true });
    expect(sortOf(table)).toEqual(['branch desc', 'balance asc']);
    expect(keysOf(table)).toEqual([2, 4, 5, 1, 3]);
    expect(table.getView().columns.map((it) => it.sortPrecedence)).toEqual([
      undefined,
      1,
      undefined,
      2,
    ]);
    table.toggleSort('balance');
    expect(sortOf(table)).toEqual(['balance desc']);
  });

  test('resetSortFrom drops a level and those after it', () => {
    const table = accountTable();
    for (const name of ['branch', 'currency', 'name']) table.toggleSort(name, { append: true });
    table.resetSortFrom('currency');
    expect(sortOf(table)).toEqual(['branch asc']);
  });

  test('multiColumnSortDisabled turns append into a plain toggle', () => {
    const table = accountTable({ multiColumnSortDisabled: true, ...by('asc', 'name') });
    table.toggleSort('branch', { append: true });
    expect(sortOf(table)).toEqual(['branch asc']);
  });

  test('only a real change by the user fires sortChanged', () => {
    const table = accountTable({}, { name: { sortable: false } });
    const events = listen(table, 'sortChanged');
    table.toggleSort('name');
    table.update(by('asc', 'branch'));
    table.toggleSort('branch');
    expect(events).toEqual([by('desc', 'branch')]);
  });

  test('an unknown column is an error with the nearest name', () => {
    expect(() => accountTable().toggleSort('balanse')).toThrow('Did you mean "balance"?');
  });
});

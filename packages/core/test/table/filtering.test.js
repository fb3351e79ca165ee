import { describe, expect, test } from 'vitest';
import { accountTable, keysOf, listen, tableOf, valuesOf } from './tables.js';

const found = (values, text, options = {}) =>
  valuesOf(tableOf(values, {}, { globalRecordFilterValue: text, ...options }));

describe('search', () => {
  test('ignores case and accents, unless it is case-sensitive', () => {
    const names = ['Ödman', 'O\u0308dman', 'odman'];
    expect(found(names, 'ODM')).toEqual(names);
    expect(found(names, 'Ödm', { globalRecordFilterCaseSensitive: true })).toEqual(
      names.slice(0, 2),
    );
  });

  test('finds a value although the first record has none', () => {
    expect(found([null, 'second'], 'sec')).toEqual(['second']);
    expect(found([null, 'second'], 'null')).toEqual([]);
  });

  test('is literal, and looks at numbers too', () => {
    expect(found(['a.c', 'abc', '(a'], 'a.c')).toEqual(['a.c']);
    expect(found([12.5, 125, -2.5], '2.5')).toEqual([12.5, -2.5]);
  });

  test('never matches across two cells', () => {
    expect(keysOf(accountTable({ globalRecordFilterValue: 'North EUR' }))).toEqual([]);
  });

  test('skips unfilterable columns, and reads filterFieldName', () => {
    const options = { globalRecordFilterValue: 'jpy' };
    const unfilterable = { currency: { filterable: false } };
    expect(keysOf(accountTable(options, unfilterable))).toEqual([]);
    expect(
      keysOf(accountTable(options, { ...unfilterable, name: { filterFieldName: 'currency' } })),
    ).toEqual([3]);
  });

  test('looks only in the target columns', () => {
    const table = accountTable({ globalRecordFilterValue: 'u' });
    table.toggleSearchColumn('currency');
    expect(keysOf(table)).toEqual([2, 4]);
    table.update({ globalFilterTargetColumns: [] });
    expect(keysOf(table)).toEqual([]);
  });
});

describe('criteria', () => {
  const VALUES = [5, '10', '10.0', 'abc', 'Abd', null, ' '];

  test.each([
    ['EQ', [10], ['10', '10.0']],
    ['EQ', [5, 'abc'], [5, 'abc']],
    ['EQ', [null], [null, ' ']],
    ['NE', [''], [5, '10', '10.0', 'abc', 'Abd']],
    ['LT', [10], [5]],
    ['LE', [10n], [5, '10', '10.0']],
    ['GT', ['Abd'], ['abc']],
    ['GE', ['Abd'], ['abc', 'Abd']],
    ['RG', [6, 10], ['10', '10.0']],
    ['NR', [6, 10], [5, 'abc', 'Abd', null, ' ']],
    ['LK', ['...b...'], ['abc', 'Abd']],
    ['UL', ['0N'], ['10.0', 'abc', 'Abd', ' ']],
    ['CT', ['0.'], ['10.0']],
    ['NC', ['b', '1'], [5, null, ' ']],
    ['BW', ['a'], ['abc']],
    ['EW', ['d'], ['Abd']],
    ['DNBW', ['1', 'a', 'A'], [5, null, ' ']],
    ['DNEW', ['0', 'c', 'd'], [5, null, ' ']],
    ['IN', [10, null], ['10', '10.0', null, ' ']],
    ['IN', [], []],
  ])('%s %s', (operator, values, expected) => {
    const filterCriteria = [{ fieldName: 'v', operator, values }];
    expect(valuesOf(tableOf(VALUES, {}, { filterCriteria }))).toEqual(expected);
  });

  test('criteria and the search must all hold, and clearFilters is one event', () => {
    const table = accountTable({ globalRecordFilterValue: 'north' });
    table.setFilterCriteria([
      { fieldName: 'name', operator: 'BW', values: ['o'], ignoreCase: true },
    ]);
    expect(keysOf(table)).toEqual([1, 3]);
    const events = listen(table, 'filterChanged');
    table.clearFilters();
    expect([table.getView().matchCount, table.getView().isFiltered, events.length]).toEqual([
      5,
      false,
      1,
    ]);
  });

  test('distinct values follow the other filters, but not their own', async () => {
    const table = accountTable({
      filterCriteria: [
        { fieldName: 'currency', operator: 'EQ', values: ['EUR'] },
        { fieldName: 'branch', operator: 'IN', values: ['South'] },
      ],
    });
    expect(await table.getDistinctValues('branch')).toEqual([
      { value: 'North', text: 'North', count: 2 },
      { value: 'South', text: 'South', count: 2 },
    ]);
  });

  test('each distinct value picks just the records that it counts', async () => {
    const values = [
      '007',
      7,
      '7.0',
      null,
      '',
      true,
      'true',
      new Date('2024-01-05'),
      ['a', 'b'],
      10n ** 20n,
    ];
    const table = tableOf(values);
    const distinct = await table.getDistinctValues('v');
    expect(distinct).toHaveLength(7);
    for (const { value, count } of distinct) {
      table.setFilterCriteria([{ fieldName: 'v', operator: 'IN', values: [value] }]);
      expect(table.getView().matchCount).toBe(count);
    }
  });
});

describe('the toolbar', () => {
  const controls = (column, options) =>
    tableOf([1], column, {
      showGlobalRecordFilterToolbar: true,
      showGlobalFilterColumnSelector: true,
      ...options,
    }).getView().controls;

  test('shows only if something can be filtered', () => {
    expect(controls({}).toolbar).toBe(true);
    expect(controls({ filterable: false }).toolbar).toBe(false);
    expect(controls({}, { pagedRecordsSource: 'external' }).toolbar).toBe(false);
  });

  test('shows without its filter controls for the sake of the visibility picker', () => {
    expect(
      controls({ filterable: false }, { showGlobalFilterColumnVisiblitySelector: true }),
    ).toMatchObject({
      toolbar: true,
      visibilityPicker: true,
      search: false,
      searchColumnPicker: false,
    });
  });

  test('does not search as the user types with external paging', () => {
    const live = { globalRecordFilterLiveUpdate: true, externalPagingImplSupportsFiltering: true };
    expect(controls({}, live).liveSearch).toBe(true);
    expect(controls({}, { ...live, pagedDataSource: 'external' })).toMatchObject({
      search: true,
      liveSearch: false,
    });
  });
});

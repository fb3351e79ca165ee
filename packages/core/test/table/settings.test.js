import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accountTable, by, gatherWarnings, keysOf, namesOf } from './tables.js';

const VERSION_1 = readFileSync(new URL('fixtures/settings-1.json', import.meta.url), 'utf8');

function open(text, options = {}, spec = {}) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: (_, saved) => (storage.text = saved),
  };
  const warnings = gatherWarnings();
  const table = accountTable(
    { settingsStorage: storage, ...warnings.options, ...options },
    {},
    { userSettingsLocalStorageKey: 'k', ...spec },
  );
  return { table, storage, messages: warnings.messages };
}

const altered = (parts) => JSON.stringify({ ...JSON.parse(VERSION_1), ...parts });

function customise(table) {
  table.moveColumn('balance', 0);
  table.resizeColumn('name', 150);
  table.pinColumn('balance', 'start');
  table.toggleColumnVisibility('currency');
  table.setSearch('a');
  table.setSearchCaseSensitive(true);
  table.toggleSearchColumn('branch');
  table.setPageSize(2);
  table.toggleSort('name', { reverse: true });
  table.setFilterCriteria([{ fieldName: 'balance', operator: 'GT', values: [0] }]);
  table.setGrouping(['branch']);
}

test('every type of setting is saved in format 1, and opens whole', () => {
  const { table, storage } = open(null);
  customise(table);
  expect(JSON.parse(storage.text)).toEqual(JSON.parse(VERSION_1));
  const reopened = open(VERSION_1, by('asc', 'balance'));
  expect(reopened.table.getView()).toEqual(table.getView());
  expect([keysOf(reopened.table), reopened.messages]).toEqual([[1, 3], []]);
});

test('update and selection save nothing', () => {
  const { table, storage } = open(null);
  table.update(by('asc', 'name'));
  table.toggleSelected(1);
  expect(storage.text).toBeNull();
});

test('only the restorable types come back', () => {
  const { table } = open(VERSION_1, {}, { restorableUserModifiableSettingTypes: ['sortSpec'] });
  expect(table.getView()).toMatchObject({
    ...by('desc', 'name'),
    isFiltered: false,
    groupByFieldNames: [],
  });
});

test('settings apply when the storage is given later', () => {
  const { table, storage } = open(VERSION_1, { settingsStorage: undefined });
  expect(table.getView().isFiltered).toBe(false);
  table.update({ settingsStorage: storage });
  expect(table.getView().isFiltered).toBe(true);
});

test.each([VERSION_1.slice(0, 40), 'null', '[]', '7', '{"sortSpec":[]}'])(
  '%s leaves the defaults, with a warning',
  (text) => {
    const { table, messages } = open(text, by('desc', 'id'));
    expect([keysOf(table), messages.length]).toEqual([[5, 4, 3, 2, 1], 1]);
  },
);

test('a bad part costs only itself', () => {
  const { table, messages } = open(
    altered({
      maxRecordsPerPage: -1,
      ...by('asc', 'gone'),
      columnConfig: [{ fieldName: 'name', visible: true }],
    }),
  );
  const view = table.getView();
  expect([
    view.maxRecordsPerPage,
    view.sortSpec,
    namesOf(view.columns)[0],
    view.search.text,
  ]).toEqual([undefined, [], 'name', 'a']);
  expect(messages.map((message) => message.split('in part. ')[1])).toEqual([
    'columnConfig: the columns have changed.',
    'maxRecordsPerPage: expected a number of at least 1, but got -1.',
    'sortSpec: there is no column "gone".',
  ]);
});

test('settings of a later format are not overwritten', () => {
  const later = altered({ formatVersion: 2 });
  const { table, storage } = open(later);
  table.toggleSort('name');
  expect(storage.text).toBe(later);
});

test('a storage that throws does no harm', () => {
  const refuse = () => JSON.parse('{');
  const { table, messages } = open(null, { settingsStorage: { getItem: refuse, setItem: refuse } });
  table.toggleSort('name');
  expect([keysOf(table), messages.length]).toEqual([[2, 5, 3, 1, 4], 2]);
});

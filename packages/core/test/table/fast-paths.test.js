// The engine takes other ways through long columns, and reuses earlier answers. None may show.
import { createRecordFile, createTable } from '@tallygrid/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, sum } from './naive-engine.js';

const FIELDS = ['name', 'kind', 'amount'];
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 8, numRuns });
const pieces = [
  'al',
  'Ál',
  'AL',
  'e\u0301',
  'é',
  ' ',
  '-',
  '_',
  '9',
  '10',
  '007',
  'ж',
  'Я',
  '東',
  'a very long common beginning of a name ',
];
const name = fc
  .array(fc.constantFrom(...pieces), { maxLength: 6 })
  .map((parts) => `x${parts.join('')}`);
const kind = fc.constantFrom('Loan', 'Card', null);
const cents = fc.integer({ min: -99999, max: 99999 });

const AMOUNTS = {
  cents: cents.map((units) => units / 100),
  'long floats': cents.map((units) => units / 7001),
  'long text': fc
    .tuple(cents, fc.bigInt({ min: 0n, max: 10n ** 29n }))
    .map(([whole, part]) => `${whole}.${part}`),
};

const recordsOf = (amount, count) =>
  sample(fc.record({ name, kind, amount: fc.option(amount) }), count).map((record, id) => ({
    id,
    ...record,
  }));

const tableSpec = {
  primaryKeyFieldName: 'id',
  columnSpecs: [
    { fieldName: 'name' },
    { fieldName: 'kind' },
    { fieldName: 'amount', columnValueSummarization: 'sum' },
  ],
};

const sortSpec = fc.uniqueArray(
  fc.record({ fieldName: fc.constantFrom(...FIELDS), direction: fc.constantFrom('asc', 'desc') }),
  { selector: (key) => key.fieldName },
);

function expectNaiveAnswer(table, records) {
  const { search, sortSpec, summaryRows, rows } = table.getView();
  const expected = arrange(records, FIELDS, search.text, sortSpec);
  expect(rows.map(({ key }) => key).join()).toBe(expected.map(({ id }) => id).join());
  expect(summaryRows[0][2].text).toBe(sum(expected.map(({ amount }) => amount)));
}

test.each(Object.keys(AMOUNTS))(
  'a long table of %s answers as a naive one does, search after search',
  (amounts) => {
    const dataRecords = recordsOf(AMOUNTS[amounts], 5000);
    const table = createTable({ tableSpec, dataRecords });
    for (const keys of sample(sortSpec, 4)) {
      table.setSort(keys);
      for (const text of ['', 'a', 'al', 'alÉ', 'l', '0', '07', '.1', 'я', '東']) {
        table.setSearch(text);
        expectNaiveAnswer(table, dataRecords);
      }
    }
  },
);

test('a search finds each spelling of a letter that folding would', () => {
  const words = [
    'Straße',
    'STRASSE',
    'Søren',
    'İstanbul',
    'ΟΔΟΣ',
    'οδός',
    'Ёлка',
    'a]b',
    'a\\b',
    'Việt',
  ];
  const table = createTable({
    tableSpec: { columnSpecs: [{ fieldName: 'word' }] },
    dataRecords: words.map((word) => ({ word })),
  });
  const found = (text) => (
    table.setSearch(text),
    table.getView().rows.map(({ record }) => record.word)
  );
  expect(['ss', 'sor', 'ist', 'δος', 'ел', ']', '\\', 'viet'].map(found)).toEqual([
    ['Straße', 'STRASSE'],
    ['Søren'],
    ['İstanbul'],
    ['ΟΔΟΣ', 'οδός'],
    ['Ёлка'],
    ['a]b'],
    ['a\\b'],
    ['Việt'],
  ]);
});

test('a column that lacked the letters of one search still answers the next', () => {
  const codes = ['C100', 7, null, 'C200', true, ['GB', 'x9'], 'Ø5'];
  const table = createTable({
    tableSpec: { columnSpecs: [{ fieldName: 'code' }] },
    dataRecords: codes.slice(0, -1).map((code) => ({ code })),
  });
  const found = (text) => (table.setSearch(text), table.getView().matchCount);
  expect(['o5', 'ж', 'tru', 'gb', 'ç2', 'X9', '7'].map(found)).toEqual([0, 0, 1, 1, 1, 1, 1]);
  table.update({ dataRecords: codes.map((code) => ({ code })) });
  expect(found('o5')).toBe(1);
});

test('totals and order stay right through any writes to a live file', () => {
  const write = fc.record({
    id: fc.nat(24),
    name,
    kind,
    amount: fc.option(AMOUNTS.cents),
    deletes: fc.constantFrom(false, false, false, true),
  });
  fc.assert(
    fc.property(
      sortSpec,
      fc.constantFrom('', 'al'),
      fc.array(write, { maxLength: 25, size: 'max' }),
      (sortSpec, text, writes) => {
        const records = new Map(recordsOf(AMOUNTS.cents, 20).map((record) => [record.id, record]));
        const file = createRecordFile({ records: [...records.values()] });
        const table = createTable({
          tableSpec,
          recordSource: file,
          sortSpec,
          globalRecordFilterValue: text,
        });
        for (const { deletes, ...record } of writes) {
          if (deletes) records.delete(record.id);
          else records.set(record.id, record);
          if (deletes) file.delete(record.id);
          else file.write(record);
          expectNaiveAnswer(table, [...records.values()]);
        }
      },
    ),
    { seed: 8, numRuns: 60 },
  );
});

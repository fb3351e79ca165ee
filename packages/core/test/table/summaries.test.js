import { describe, expect, test } from 'vitest';
import {
  accountTable,
  by,
  gatherWarnings,
  listen,
  namesOf,
  summariesOf,
  tableOf,
} from './tables.js';

const figure = (values, columnValueSummarization, column = {}) =>
  tableOf(values, { columnValueSummarization, ...column }).getView().summaryRows[0][0].text;
const summed = (columnValueSummarization = 'sum') => ({ balance: { columnValueSummarization } });

describe('figures', () => {
  test.each([
    ['sum', [0.3, -0.1, -0.2], '0.0'],
    ['sum', ['90071992547409.91', '0.01', '0.01'], '90071992547409.93'],
    ['sum', [0.5, 0.5, null, ' '], '1.0'],
    ['sum', [1e21, 1e-7, 1n], '1000000000000000000001.0000001'],
    ['sum', [0.1 + 0.2, -0.3], '0.00000000000000004'],
    ['sum', [1, 'n/a'], 'NaN'],
    ['sum', [], '0'],
    ['mean', [1, null, 2, 2], '1.666666667'],
    ['mean', [null], ''],
    ['median', ['9', '10', '1'], '9'],
    ['median', [1, 2, 3, 4], '2.5'],
    ['median', ['d', 'a', 'c', 'b'], 'b'],
    ['min', ['10', null, '9.50'], '9.50'],
    ['max', ['apple', 'Pear', 3], 'Pear'],
    ['unique-count', [1, '1.0', 'a', 'A', null, '007', '7'], '5'],
  ])('%s of %s is %s', (type, values, expected) => {
    expect(figure(values, type)).toBe(expected);
  });

  test('300,000 values overflow no stack', () => {
    const values = Array.from({ length: 300_000 }, (_, i) => i - 5);
    const table = tableOf(
      values,
      { columnValueSummarization: ['min', 'max'] },
      { maxRecordsPerPage: 1 },
    );
    expect(summariesOf(table)).toEqual([['Min|-5'], ['Max|299994']]);
    expect(table.toCsv().split('\r\n')).toHaveLength(300_002);
  });

  test('cover the matches on all pages', () => {
    const table = accountTable(
      { maxRecordsPerPage: 1, globalRecordFilterValue: 'south' },
      summed(),
    );
    expect(summariesOf(table)).toEqual([[null, null, null, 'Total|4.50']]);
  });

  test('mixed currencies give one figure each, and never their sum', () => {
    const format = { type: 'currency', currencyFieldName: 'currency', currencyDisplay: 'none' };
    const table = accountTable({}, { balance: { format, columnValueSummarization: 'sum' } });
    expect(table.getView().summaryRows[0][3].figures).toEqual(['EUR\u00a015.10', 'JPY\u00a01,200']);
    table.setSearch('south');
    expect(table.getView().summaryRows[0][3]).toEqual({ label: 'Total', text: '4.50' });
  });
});

describe('forms', () => {
  test('a list gives several rows, in which "blank" is a filler', () => {
    const columns = {
      ...summed(['blank', 'max']),
      name: { columnValueSummarization: 'unique-count' },
    };
    expect(summariesOf(accountTable({}, columns))).toEqual([
      ['Unique|5', null, null, null],
      [null, null, null, 'Max|1200'],
    ]);
  });

  test('a spec has its own label, field and formatter', () => {
    const columnValueSummarization = {
      summaryType: 'sum',
      summaryValueLabel: '',
      summarizableValueFieldName: 'balance',
      summaryValueFormatter: (value, { exact }) => `${typeof value} ${value} ${exact}`,
    };
    const table = accountTable({}, { name: { columnValueSummarization } });
    expect(summariesOf(table)[0][0]).toBe('|number 1215.1 1215.10');
  });

  test('a function gets the matching records', () => {
    const count = (records) => ({
      label: { lookupKey: 'n' },
      value: records.length,
      inlineValueStyle: 'color: red',
    });
    const options = {
      globalRecordFilterValue: 'north',
      translationProvider: (key) => ({ n: 'Count' })[key],
    };
    expect(accountTable(options, summed(count)).getView().summaryRows[0][3]).toEqual({
      label: 'Count',
      text: '3',
      inlineValueStyle: 'color: red',
    });
  });

  test('the generator gets columns in display order and sorted records, and replaces the rest', () => {
    const summaryRowsGeneratorFunction = (columns, records) => [
      [null, { label: namesOf(columns).join(), value: records[0].name }],
    ];
    const table = accountTable(by('asc', 'name'), summed(), { summaryRowsGeneratorFunction });
    table.moveColumn('balance', 0);
    expect(summariesOf(table)).toEqual([[null, 'balance,name,branch,currency|abel', null, null]]);
  });

  test('the title stands before the first summary, and is left out if there is no room', () => {
    const table = accountTable({ summaryRowTitle: 'All' }, summed(['sum', 'min']));
    expect(summariesOf(table).map((row) => row[2])).toEqual(['All|', null]);
    table.moveColumn('balance', 0);
    expect(summariesOf(table)[0]).toEqual(['Total|1215.10', null, null, null]);
  });

  test('a value can be a link, which a filter may suppress', () => {
    const table = accountTable(
      { suppressSummaryValueActionsWhenGlobalFilterActive: true },
      summed({ summaryType: 'sum', summaryValueActionId: 0 }),
    );
    const events = listen(table, 'summaryCellValueActionInvoked');
    table.triggerSummaryAction(0, 'balance');
    table.setSearch('north');
    table.triggerSummaryAction(0, 'balance');
    expect(events).toEqual([{ summaryValueActionId: 0, summaryValue: '1215.10' }]);
  });

  test('a function that throws or answers nonsense spoils only its own cell', () => {
    const { messages, options } = gatherWarnings();
    const columns = {
      ...summed(),
      name: { columnValueSummarization: () => JSON.parse('{') },
      branch: { columnValueSummarization: () => 5 },
    };
    const [row] = accountTable(options, columns).getView().summaryRows;
    expect([row[0].failed, row[1].failed, row[3].text]).toEqual([true, true, '1215.10']);
    expect(messages).toEqual([
      expect.stringContaining('columnValueSummarization of column "name" failed'),
      expect.stringContaining('expected an object, but got 5'),
    ]);
  });
});

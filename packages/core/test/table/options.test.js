import { createTable, tableSpecJsonSchema, TallygridError } from '@tallygrid/core';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, test, vi } from 'vitest';
import { ACCOUNTS, accountTable, by, gatherWarnings, keysOf, tableOf } from './tables.js';

describe('a wrong option', () => {
  test.each([
    [{ lable: 'x' }, 'tableSpec.columnSpecs[0].lable: unknown key. Did you mean "label"?'],
    [{ sortable: 'no' }, 'columnSpecs[0].sortable: expected true or false, but got "no".'],
    [{ columnValueSummarization: 'summ' }, 'Did you mean "sum"?'],
    [
      { columnValueSummarization: [{ summaryTyp: 'sum' }] },
      '[0].summaryTyp: unknown key. Did you mean "summaryType"?',
    ],
    [
      { format: { type: 'money' } },
      'format.type: expected "number" or "percent" or "currency" or "date", but got "money".',
    ],
    [{ format: { type: 'currency' } }, 'format: give either currency or currencyFieldName.'],
    [{ dataCellIconSpecGenerator: 'f' }, 'expected a function, but got "f".'],
  ])('in a column: %j', (column, message) => {
    expect(() => tableOf([], column)).toThrow(message);
  });

  test.each([
    [{ maxRecordPerPage: 5 }, 'Did you mean "maxRecordsPerPage"?'],
    [{ maxRecordsPerPage: 0 }, 'maxRecordsPerPage: expected a whole number above 0, but got 0.'],
    [{ locale: 'en_US' }, 'locale: expected a locale'],
    [{ dataRecords: [{}, null] }, 'dataRecords[1]: expected a record, but got null.'],
    [by('asc', 'nmae'), 'sortSpec[0]: there is no field "nmae". Did you mean "name"?'],
    [
      { filterCriteria: [{ fieldName: 'name', operator: 'RG', values: [1] }] },
      'filterCriteria[0].values: RG takes two values, not 1.',
    ],
    [
      { tableSpec: { columnSpecs: [{ fieldName: 'a' }, { fieldName: 'a' }] } },
      'columnSpecs[1]: "a" is already in the list.',
    ],
    [{ tableSpec: undefined }, 'tableSpec: expected an object'],
  ])('in an update, which changes nothing: %j', (options, message) => {
    const table = accountTable();
    const view = table.getView();
    const update = () => table.update({ globalRecordFilterValue: 'x', ...options });
    expect(update).toThrow(message);
    expect(update).toThrow(TallygridError);
    expect(table.getView()).toBe(view);
  });

  test('a column that no record has, beside a like name, gets a warning', () => {
    const { messages, options } = gatherWarnings();
    createTable({
      tableSpec: { columnSpecs: [{ fieldName: 'Balance' }], dataRecords: ACCOUNTS },
      ...options,
    });
    expect(messages).toEqual([expect.stringContaining('Did you mean "balance"?')]);
  });
});

describe('the view', () => {
  const specOf = (read) => ({
    primaryKeyFieldName: 'id',
    columnSpecs: [{ fieldName: 'name', textCellColorSpecGenerator: () => ({ color: read() }) }],
    dataRecords: [...ACCOUNTS],
  });

  test('stays the same object through an equal spec, and a new callback takes effect', () => {
    const table = createTable({ tableSpec: specOf(() => 'red') });
    table.toggleSort('name');
    table.toggleSelected(1);
    const [view, listener] = [table.getView(), vi.fn()];
    table.subscribe(listener);
    table.update({ tableSpec: specOf(() => 'red'), filterCriteria: [] });
    expect(table.getView()).toBe(view);
    expect(listener).not.toHaveBeenCalled();
    table.update({ tableSpec: specOf(() => 'blue') });
    expect([table.getView().rows[0].cells[0].colors.color, table.getSelectedKeys()]).toEqual([
      'blue',
      [1],
    ]);
  });

  test('the same records in a new array are not read again', () => {
    let reads = 0;
    const dataRecords = Array.from({ length: 100 }, (_, id) => ({
      id,
      get balance() {
        reads++;
        return -id;
      },
    }));
    const table = accountTable({ dataRecords, maxRecordsPerPage: 1, ...by('asc', 'balance') });
    expect(keysOf(table)).toEqual([99]);
    reads = 0;
    table.update({
      dataRecords: [...dataRecords],
      translationProvider: () => undefined,
      ...by('desc', 'balance'),
    });
    expect([keysOf(table), reads]).toEqual([[0], 1]);
  });

  test('a change to the array is seen when it is given again, and one to a record after refresh', () => {
    const dataRecords = [{ id: 1, name: 'a' }];
    const table = accountTable({ dataRecords, ...by('asc', 'name') });
    dataRecords.push({ id: 2, name: 'b' });
    table.update({ dataRecords });
    expect(keysOf(table)).toEqual([1, 2]);
    dataRecords[0].name = 'c';
    table.refresh();
    expect(table.getView().rows.map((row) => row.cells[0].text)).toEqual(['b', 'c']);
  });

  test('a listener that throws stops no other, and none is called after unsubscribe or destroy', () => {
    const { messages, options } = gatherWarnings();
    const [table, listener] = [accountTable(options), vi.fn()];
    const stop = table.subscribe(() => JSON.parse('{'));
    table.subscribe(listener);
    table.toggleSort('name');
    stop();
    table.toggleSort('name');
    table.destroy();
    table.toggleSort('name');
    expect([messages.length, listener.mock.calls.length]).toEqual([1, 2]);
  });
});

describe('as JSON', () => {
  const SPEC = {
    primaryKeyFieldName: 'id',
    dataRecords: ACCOUNTS,
    columnSpecs: [
      {
        fieldName: 'name',
        label: { lookupKey: 'n', defaultValue: 'Name' },
        dataValueTooltipTemplate: '@{id}',
      },
      {
        fieldName: 'balance',
        format: { type: 'currency', currencyFieldName: 'currency' },
        columnValueSummarization: ['sum', { summaryType: 'max' }],
      },
    ],
    recordLevelActionSpecs: [
      { actionId: 'a', enabledWhen: [{ fieldName: 'balance', operator: 'GT', values: [0] }] },
    ],
    expandableRecordContent: {
      expandableContentSource: 'branch',
      cacheLifetimeMillisForFunctionSourcedExpandableContent: 'Infinity',
    },
  };

  test('a spec gives the same table after a round trip', () => {
    const viewOf = (tableSpec) => createTable({ tableSpec }).getView();
    expect(viewOf(JSON.parse(JSON.stringify(SPEC)))).toEqual(viewOf(SPEC));
  });

  test('the JSON Schema takes a good spec and refuses bad ones', () => {
    const isValid = new Ajv({ allowUnionTypes: true }).compile(tableSpecJsonSchema());
    const withColumn = (column) => ({ columnSpecs: [{ fieldName: 'a', ...column }] });
    expect(isValid(SPEC)).toBe(true);
    expect(
      [
        withColumn({ lable: 'x' }),
        withColumn({ columnValueSummarization: 'summ' }),
        { ...SPEC, dataRecords: [1] },
      ].map((spec) => isValid(spec)),
    ).toEqual([false, false, false]);
  });
});

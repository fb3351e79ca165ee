import { createTable, parseTooltipTemplate } from '@tallygrid/core';
import { tableTextsOf } from '@tallygrid/core/internal';
import { describe, expect, test } from 'vitest';
import {
  accountTable,
  ACCOUNTS,
  gatherWarnings,
  listen,
  rowsOf,
  tableOf,
  textsOf,
} from './tables.js';

const cellsOf = (table, column = 0) => rowsOf(table, 'record').map((row) => row.cells[column]);

describe('formats', () => {
  test.each([
    [undefined, 'en', ['1.50', 1e21, false, null], ['1.50', '1000000000000000000000', 'false', '']],
    [{ type: 'number' }, 'de', ['1234.50', 'n/a'], ['1.234,50', 'n/a']],
    [{ type: 'number', decimals: 2 }, 'en', [1.005, -0.001, -2.675], ['1.01', '0.00', '-2.68']],
    [{ type: 'number' }, 'en', ['12345678901234567890.12'], ['12,345,678,901,234,567,890.12']],
    [{ type: 'number', useGrouping: false }, 'en', [12345], ['12345']],
    [{ type: 'percent' }, 'en', [0.07, '0.1234'], ['7%', '12.34%']],
    [{ type: 'percent', decimals: 1 }, 'en', ['0.12345', '-0.0001'], ['12.3%', '0.0%']],
    [
      { type: 'currency', currency: 'USD' },
      'en',
      ['90071992547409.925'],
      ['$90,071,992,547,409.93'],
    ],
    [{ type: 'currency', currency: 'IQD' }, 'en', [1], ['IQD\u00a01.000']],
    [{ type: 'currency', currency: 'huf' }, 'en', [1], ['HUF\u00a01.00']],
    [{ type: 'currency', currency: 'USD', currencySign: 'accounting' }, 'en', [-1], ['($1.00)']],
    [
      { type: 'date' },
      'en',
      ['20240105', new Date(2024, 0, 5), '2024-02-30'],
      ['Jan 5, 2024', 'Jan 5, 2024', '2024-02-30'],
    ],
    [{ type: 'date', dateStyle: 'short' }, 'en-GB', ['2024-01-05'], ['05/01/2024']],
  ])('%j in %s', (format, locale, values, expected) => {
    expect(textsOf(tableOf(values, { format }, { locale }))).toEqual(expected);
  });

  test('a currency can come from another field, with decimals that the host overrides', () => {
    const balance = { format: { type: 'currency', currencyFieldName: 'currency' } };
    const dataRecords = [
      ...ACCOUNTS.slice(1, 3),
      { id: 8, currency: 'POINTS', balance: 1 },
      { id: 9, balance: '1.5' },
    ];
    const table = accountTable({ dataRecords, currencyDecimals: { EUR: 3 } }, { balance });
    expect(cellsOf(table, 3).map((cell) => cell.text)).toEqual([
      '-€0.250',
      '¥1,200',
      'POINTS\u00a01.00',
      '1.5',
    ]);
  });
});

describe('tooltips', () => {
  const tooltipOf = (value, dataValueTooltipTemplate, options) =>
    cellsOf(tableOf([value], { dataValueTooltipTemplate }, options))[0].tooltip;

  test('the parser takes names with dots and spaces, and a brace in a quoted prefix', () => {
    expect(
      parseTooltipTemplate(
        'a@b @{amt.net}@{Cost Total $:html} @{x:translationLookupKeyPrefix="}:"}',
      ),
    ).toEqual([
      { kind: 'text', text: 'a@b ' },
      { kind: 'field', fieldName: 'amt.net' },
      { kind: 'field', fieldName: 'Cost Total $', html: true },
      { kind: 'text', text: ' ' },
      { kind: 'field', fieldName: 'x', translationLookupKeyPrefix: '}:' },
    ]);
  });

  test.each([
    ['ab @{x', 'At character 4: this "@{" is not closed'],
    ['@{x @{y}', 'At character 1: this "@{" is not closed'],
    ['@{}', 'At character 3: expected a field name'],
    ['@{x:htm}', 'At character 5: expected html or'],
    ['@{x:translationLookupKeyPrefix="a}', 'At character 32: this quote is not closed'],
  ])('%s is refused with its position', (template, message) => {
    expect(() => parseTooltipTemplate(template)).toThrow(message);
    expect(() => tooltipOf(1, template)).toThrow(
      `columnSpecs[0].dataValueTooltipTemplate: ${message}`,
    );
  });

  test('a value is text, unless it is marked as HTML and there is a sanitiser', () => {
    const template = '@{v} @{v:html}';
    expect(tooltipOf('<i>', template).html).toBe('&lt;i&gt; &lt;i&gt;');
    expect(tooltipOf('<i>', template, { sanitizeHtml: (html) => html }).html).toBe('&lt;i&gt; <i>');
  });

  test('a value that looks like a token is not filled in', () => {
    expect(tooltipOf('@{id} $&', '@{v}').text).toBe('@{id} $&');
  });

  test('template and value are translated, with their fallbacks, and styles come along', () => {
    const contentTemplate = {
      lookupKey: 'tip',
      defaultValue: 'is @{v:translationLookupKeyPrefix="k."}',
    };
    const spec = { contentTemplate, cssStyleProperties: { maxWidth: '9em' } };
    expect(tooltipOf('a', spec)).toEqual({ text: 'is a', html: 'is a', maxWidth: '9em' });
    const texts = { tip: 'ist @{v:translationLookupKeyPrefix=k.}', 'k.a': 'A' };
    expect(tooltipOf('a', contentTemplate, { translationProvider: (key) => texts[key] }).text).toBe(
      'ist A',
    );
  });
});

describe('actions', () => {
  const recordLevelActionSpecs = [
    { actionId: 'open', title: 'Open', icon: 'edit' },
    {
      actionId: 'close',
      presentationStyle: 'menu',
      visibleWhen: [{ fieldName: 'branch', operator: 'EQ', values: ['South'] }],
      enabledWhen: (record) => record.name === 'Zeller',
    },
  ];

  test('a record action is shown and enabled by condition, and fires only then', () => {
    const table = accountTable({}, {}, { recordLevelActionSpecs });
    expect(table.getView().rows[1].actions).toEqual([
      { actionId: 'open', title: 'Open', icon: 'edit', presentationStyle: 'icon', enabled: true },
      { actionId: 'close', title: 'close', presentationStyle: 'menu', enabled: false },
    ]);
    const events = listen(table, 'recordLevelActionTriggered');
    for (const key of [1, 2, 4]) table.triggerRecordAction(key, 'close');
    expect(events).toEqual([{ actionId: 'close', dataRecord: ACCOUNTS[3] }]);
    expect(events[0].dataRecord).toBe(ACCOUNTS[3]);
  });

  test('a field action likewise', () => {
    const table = tableOf([1, 2, 3, null], {
      renderFieldValueAsAction: true,
      fieldActionVisibleWhen: ({ v }) => v !== 1,
      fieldActionEnabledWhen: [{ fieldName: 'v', operator: 'GT', values: [2] }],
    });
    expect(cellsOf(table).map((cell) => cell.action?.enabled)).toEqual([
      undefined,
      false,
      true,
      undefined,
    ]);
    const events = listen(table, 'fieldLevelActionTriggered');
    for (const key of ['0', '1', '2']) table.triggerFieldAction(key, 'v');
    expect(events).toEqual([{ fieldName: 'v', dataRecord: { id: '2', v: 3 } }]);
  });
});

describe('generators and HTML', () => {
  test('colours apply where there is no icon', () => {
    const table = tableOf([1, -1], {
      dataCellIconSpecGenerator: ({ v }) => (v > 0 ? { icon: 'check', color: 'green' } : null),
      textCellColorSpecGenerator: () => ({ color: 'red' }),
    });
    expect(cellsOf(table).map((cell) => [cell.icon, cell.colors])).toEqual([
      [{ icon: 'check', color: 'green' }, undefined],
      [undefined, { color: 'red' }],
    ]);
  });

  test('a generator that throws marks its own cell, is reported once, and the table works on', () => {
    const { messages, options } = gatherWarnings();
    const table = tableOf(
      [null, 'a', null],
      { textCellColorSpecGenerator: ({ v }) => ({ color: v.trim() }) },
      options,
    );
    table.toggleSort('v');
    expect(cellsOf(table).map((cell) => cell.failed ?? cell.colors.color)).toEqual([
      'a',
      true,
      true,
    ]);
    expect(messages).toEqual([
      expect.stringContaining('textCellColorSpecGenerator of column "v" failed'),
    ]);
  });

  test('an HTML cell is escaped without a sanitiser, and when it throws', () => {
    const cell = (sanitizeHtml) =>
      cellsOf(
        tableOf(
          ['<b>a &amp; b</b>'],
          { renderFieldValueAsHtml: true },
          { sanitizeHtml, onWarning() {} },
        ),
      )[0];
    expect(cell((html) => html)).toMatchObject({ html: '<b>a &amp; b</b>', text: 'a & b' });
    expect(cell().html).toBe('&lt;b&gt;a &amp;amp; b&lt;/b&gt;');
    expect(cell(JSON.parse).html).toBe(cell().html);
  });

  test('every built-in text can be translated', () => {
    const { translate } = tableOf([], {}, { translationProvider: (key) => `[${key}]` });
    const texts = tableTextsOf(translate);
    expect(Object.values(texts)).toEqual(Object.keys(texts).map((name) => `[tallygrid.${name}]`));
  });
});

test.each(['amt.net', 'Cost Total $', '__proto__', 'constructor'])(
  '%s is an ordinary field',
  (fieldName) => {
    const dataRecords = [{ [fieldName]: 2 }, {}, { [fieldName]: 1 }];
    const columnSpecs = [{ fieldName, valueType: 'number', columnValueSummarization: 'sum' }];
    const table = createTable({ tableSpec: { columnSpecs, dataRecords } });
    table.toggleSort(fieldName);
    table.resizeColumn(fieldName, 90);
    expect([textsOf(table), table.getView().summaryRows[0][0].text]).toEqual([['1', '2', ''], '3']);
    expect(table.getView().columns[0].width).toBe('90px');
    table.setGrouping([fieldName]);
    table.setSearch('2');
    expect(table.getView().rows.map((row) => row.kind)).toEqual(['group', 'record']);
  },
);

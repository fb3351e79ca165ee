import { createTable } from '@tallygrid/core';
import { streamEnquiry } from '@tallygrid/core/enquiry';
import { writeXlsx } from '@tallygrid/io';
import { readXlsx } from 'hucre/xlsx';
import { buffer } from 'node:stream/consumers';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { define, WORK } from '../../core/test/enquiry/enquiries.js';
import { textCell } from '../src/write/sheet.ts';
import { workbookParts } from '../src/write/workbook-parts.ts';

/** A workbook as two other libraries read it: its values, and its sheet with styles. */
async function readBack(source) {
  const bytes = await buffer(writeXlsx(source));
  const { sheets } = await readXlsx(bytes, { readStyles: true });
  return { values: await readSheet(bytes, { trim: false }), sheet: sheets[0] };
}

const levelsOf = ({ rows, rowDefs }) => rows.map((_, i) => rowDefs?.get(i)?.outlineLevel ?? 0);
const tableOf = (values, column) =>
  createTable({
    tableSpec: {
      columnSpecs: [{ fieldName: 'v', label: '+fee', ...column }],
      dataRecords: values.map((v) => ({ v })),
    },
  });

test('cells are typed, text is never a formula, and no digit is lost', async () => {
  const texts = [
    '=1+2',
    '@home',
    '000731',
    '12345678901234567890',
    '90071992547409.93',
    ' <a> & "b"\n',
    '1899-12-31',
  ];
  const { values, sheet } = await readBack(tableOf([...texts, '-45.10', 7, true, '2024-02-29']));
  expect(values.flat()).toEqual(['+fee', ...texts, -45.1, 7, true, new Date('2024-02-29')]);
  expect([...sheet.cells.values()].filter((cell) => cell.formula)).toEqual([]);
  expect(sheet.cells.get('8,0').style.numFmt).toBe('0.00');
});

test('characters that XML cannot hold come back, and a cell that is too long is an error', async () => {
  expect((await readBack(tableOf(['a\x01b\r', '_x0041_']))).sheet.rows.flat()).toEqual([
    '+fee',
    'a\x01b\r',
    '_x0041_',
  ]);
  await expect(readBack(tableOf(['x'.repeat(40_000)]))).rejects.toThrow(
    /Cell A2 has 40000 characters/,
  );
});

test('a table has every match, outline levels, formats, widths, a frozen heading and a total for each currency', async () => {
  const table = createTable({
    tableSpec: {
      columnSpecs: [
        { fieldName: 'who' },
        {
          fieldName: 'sum',
          format: { type: 'currency', currencyFieldName: 'ccy' },
          columnValueSummarization: 'sum',
        },
      ],
      dataRecords: [
        { who: 'Ash', sum: '0.10', ccy: 'USD' },
        { who: 'Elm with a very long name', sum: '500', ccy: 'JPY' },
        { who: 'Ash', sum: '0.20', ccy: 'USD' },
      ],
    },
    groupByFieldNames: ['who'],
    maxRecordsPerPage: 1,
  });
  table.setAllGroupsExpanded(false);
  const { values, sheet } = await readBack(table);
  expect(values.map(([who, sum]) => `${who.slice(0, 5)} ${sum}`)).toEqual([
    'who sum',
    'Ash 0.3',
    'Ash 0.1',
    'Ash 0.2',
    'Elm w 500',
    'Elm w 500',
    'Total 500',
    'Total 0.3',
  ]);
  expect(levelsOf(sheet)).toEqual([0, 0, 1, 1, 0, 1, 0, 0]);
  expect([6, 7].map((row) => sheet.cells.get(`${row},1`).style)).toMatchObject([
    { numFmt: '#,##0 "JPY"', font: { bold: true } },
    { numFmt: '#,##0.00 "USD"' },
  ]);
  expect([sheet.freezePane.rows, sheet.columns[0].width > 25]).toEqual([1, true]);
});

test('a report has signed amounts, dates, and its breaks as the outline', async () => {
  const amount = { column: '5', type: 'CCY "USD" E' };
  const fields = [
    ['DAY', 'DAY', { type: 'DATE' }],
    ['B', 'B C DAY', WORK],
    ['SUM', 'SUM', amount],
    ['T', 'T SUM', { ...amount, displayBreak: 'B' }],
  ];
  const MAIN = [{ id: 1, DAY: '20260105', SUM: '-1234.505' }];
  const { values, sheet } = await readBack(
    await streamEnquiry(define(fields, { name: 'A/B' }), { files: { MAIN } }),
  );
  expect(values).toEqual([
    ['DAY', 'SUM'],
    [new Date('2026-01-05'), -1234.51],
    [null, -1234.51],
  ]);
  expect([sheet.name, levelsOf(sheet)]).toEqual(['A B', [0, 1, 0]]);
});

test('an empty table gives its headings, and rows beyond a worksheet go on in the next', async () => {
  expect((await readBack(tableOf([]))).values).toEqual([['+fee']]);
  const batches = [['a', 'b', 'c'].map((text) => ({ cells: [textCell(text)], level: 0 }))];
  const parts = {};
  for await (const [path, xml] of workbookParts(
    { name: 'S', headings: [{ label: 'h' }], levelCount: 0, batches },
    3,
  ))
    parts[path] = (parts[path] ?? '') + xml;
  expect(
    [1, 2].map((number) => parts[`xl/worksheets/sheet${number}.xml`].replace(/<[^>]*>|\n/g, '')),
  ).toEqual(['hab', 'hc']);
  expect(parts['xl/workbook.xml']).toContain('name="S 2"');
});

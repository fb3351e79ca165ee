import { formatReport, runOfsRequest } from '@tallygrid/core/enquiry';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { define, run } from './enquiries.js';

const fees = [
  { id: '1', WHO: 'Ash', NOTE: '=1+2', SUM: '-1234.5' },
  { id: '2', WHO: 'Elm', NOTE: 'a "long", long\nnote', SUM: '1234567' },
];
const amount = { column: '12', lengthMask: '8R', type: 'CCY "USD" E' };
const fields = [
  ['WHO', 'WHO', { column: '8,0', labels: ['Owner'] }],
  ['B', 'B C WHO', { column: 'P' }],
  ['NOTE', 'NOTE', { column: '1', lengthMask: '8L', labels: ['Note'] }],
  ['SUM', 'SUM', { ...amount, labels: ['Sum, USD'] }],
  ['ID', '@ID', { column: '30', attributes: ['HIDDEN'] }],
  ['T', 'T SUM', { ...amount, displayBreak: 'END' }],
];
const page = { name: 'FEES', pageSize: '3,9', headers: ['@(1,0)Owner:'] };
const textOf = async (...given) => formatReport(await run(...given)).split('\n');

test('fixed-width pages cut text but never an amount', async () => {
  expect(await textOf(fields, fees, page)).toEqual([
    ' Owner: Ash',
    ' Note           Sum, USD',
    ' -----------------------',
    ' =1+2         <1,234.50>',
    '\f Owner: Elm',
    ' Note           Sum, USD',
    ' -----------------------',
    ' a "long"   1,234,567.00',
    '            1,233,332.50',
    '',
  ]);
});

test('ordinal columns follow each other by their widths, and wide letters count twice', async () => {
  const records = [
    { A: '東京', B: 'x' },
    { A: 'Oslo!', B: 'y' },
  ];
  expect(
    await textOf([['A', 'A', { lengthMask: '5L' }], ['B']], records, { pageSize: '0,9' }),
  ).toEqual(['東京   x', 'Oslo!  y', '']);
});

test('a line relative to the multi-values comes after the last of them', async () => {
  const own = [
    ['A', 'A', { singleMulti: 'M' }],
    ['END', '"end"', { column: '1,+1M' }],
  ];
  expect(await textOf(own, [{ A: ['a', 'b'] }, { A: 'c' }], { pageSize: '0,9' })).toEqual([
    ' a',
    ' b',
    ' end',
    ' c',
    ' end',
    '',
  ]);
});

test('an empty report says so, unless ZERORECORDDISPLAY is set', async () => {
  expect(await textOf([['A']], [], { pageSize: '0,9' })).toEqual([
    ' No records match the selection.',
    '',
  ]);
  expect(await textOf([['A']], [], { pageSize: '0,9', attributes: ['ZERORECORDDISPLAY'] })).toEqual(
    ['', ''],
  );
});

test("CSV has plain amounts, inert text, totals in their column, and each page's own header value", async () => {
  expect(parse(formatReport(await run(fields, fees, page), 'csv'))).toEqual([
    ['Note', 'Sum, USD', 'Owner'],
    ["'=1+2", '-1234.50', 'Ash'],
    ['a "long", long\nnote', '1234567.00', 'Elm'],
    ['', '1233332.50', ''],
  ]);
});

describe('OFS', () => {
  const ask = async (request) =>
    (await runOfsRequest(request, [define(fields, page)], { files: { MAIN: fees } })).reply;
  const COLUMNS = 'NOTE::Note/SUM:AMOUNT:Sum  USD/ID::ID';

  test('a request is run, and the reply has header items, columns and padded cells', async () => {
    expect(await ask('ENQUIRY.SELECT,,ANN/secret,FEES,WHO:EQ=Ash Oak,SUM:RG=-2T 0')).toBe(
      `WHO="Ash",${COLUMNS},"=1+2    "\t"<1,234.50>"\t"1","        "\t"<1,234.50>"\t""`,
    );
  });

  test('a quoted value may hold a comma, and OR in a value joins nothing', async () => {
    expect(await ask('ENQUIRY.SELECT,,,FEES,NOTE:CT=", long"')).toContain(
      '"a ""long"", long note"',
    );
    expect(await ask('ENQUIRY.SELECT,,,FEES,WHO=Oak OR SUM GT 0')).toBe(`,${COLUMNS},`);
  });

  test.each([
    'ENQUIRY.SELECT,,ANN/se,cret,FEES',
    'ENQUIRY.SELECT,ANN/secret,FEES',
    'ACCOUNT,,ANN/secret,1',
    'ENQUIRY.SELECT,,ANN/secret,FEES,WHO:IS=1',
  ])('%s is refused without echoing the sign-on', async (request) => {
    const { code, message } = await ask(request).catch((error) => error);
    expect(code).toBe('INVALID_SELECTION');
    expect(message).not.toMatch(/ANN|cret/);
  });
});

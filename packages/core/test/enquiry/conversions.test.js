import { describe, expect, test } from 'vitest';
import { cellOf, lines, run, warningsOf, WORK } from './enquiries.js';

// Day 20000 is Monday 3 October 2022: 54 years and 276 days after 31 December 1967.
test.each([
  ['FIELD *,2', 'a*b*c*d', 'b'],
  ['F *,2,2', 'a*b*c*d', 'b*c'],
  ['F |, 2,1', 'a|b', 'b'],
  ['F ,,2,1', 'a,b', 'b'],
  ['F " ",2,1', 'a b', 'b'],
  ['F /,5', 'a/b', ''],
  ['EXTRACT 1,6', '2026-01-05', '202601'],
  ['EXTRACT 1,7', '2026-01-05', '2026-01'],
  ['EXTRACT 2,3', 'Škoda', 'kod'],
  ['SUBSTITUTE D,Debit', 'D', 'Debit'],
  ['SUBSTITUTE D,Debit', 'DD', 'DD'],
  ['SUBSTITUTE "",None', null, 'None'],
  ['CONVERT -,/', '1-2-3', '1/2/3'],
  ['CONVERT -,', '1-2-3', '123'],
  ['CONVERT ,,.', '1,5', '1.5'],
  ['V 2,2', ['a', ['b', 'c']], 'c'],
  ['VALUE 2', 'a\uf8fdb', 'b'],
  ['UTIL ABS', '-0.50', '0.50'],
  ['JULIAN', '20221003', '20000'],
  ['JULIAN', '1967-12-31', '0'],
  ['OCONV D', '20000', '03 OCT 2022'],
  ['OCONV D', '-365', '31 DEC 1966'],
  ['OCONV D0', '20000', '03 OCT'],
  ['OCONV D2/', '20000', '10/03/22'],
  ['OCONV D2E/', '20000', '03/10/22'],
  ['OCONV "D2/E"', '20000', '03/10/22'],
  ['OCONV D4-YMD', '20000', '2022-10-03'],
  ['OCONV D4/', '20221003', '10/03/2022'],
  ['OCONV DWA', '20000', 'MONDAY'],
  ['OCONV DW', '-1', '6'],
  ['OCONV DMA', '20000', 'OCTOBER'],
  ['OCONV DJ', '20000', '276'],
  ['OCONV DQ', '20000', '4'],
  ['OCONV DY2', '20000', '22'],
  ['OCONV DI', '3 OCT 2022', '20000'],
  ['ICONV D', '10/03/22', '20000'],
  ['ICONV DE', '03.10.2022', '20000'],
  ['OCONV MT', '34215', '09:30'],
  ['OCONV MTHS', '45015', '12:30:15PM'],
  ['OCONV MTS.', '86401', '00.00.01'],
  ['ICONV MT', '9:30pm', '77400'],
  ['ICONV MTH', '12:01AM', '60'],
  ['OCONV MD2', '-5', '-0.05'],
  ['OCONV MD2', '-0.4', '0.00'],
  ['OCONV MD20,', '9007199254740993.005', '9,007,199,254,740,993.01'],
  ['OCONV MD2,$10*', '98765', '$***987.65'],
  ['OCONV MD2E', '-150', '<1.50>'],
  ['OCONV MR2M', '-150', '1.50-'],
  ['OCONV MD2Z', '0', ''],
  ['OCONV MR%6', '42', '000042'],
  ['OCONV ML(#2-#2)', '1234', '12-34'],
  ['ICONV MD2', '<$1,234.5>', '-123450'],
  ['OCONV MCU', 'straße', 'STRASSE'],
  ['OCONV MCT', "o'NEIL van ÖST", "O'neil Van Öst"],
  ['OCONV MCN', 'GB29 1234', '291234'],
  ['OCONV MC/B', 'a-1.é', '-.'],
  ['OCONV MCC;ab;$&', 'cab', 'c$&'],
  ['OCONV MCDX', '255', 'FF'],
  ['ICONV MCDX', 'ff', '255'],
  ['OCONV MX', 'Aé', '41C3A9'],
  ['ICONV MX', '41C3A9', 'Aé'],
  ['OCONV G1-2', 'a-b-c-d', 'b-c'],
  ['OCONV T2,2', 'abcd', 'bc'],
  ['FMT 6R', 'ab', '    ab'],
  ['FMT 6C', 'ab', '  ab  '],
  ['FMT R1,C#12', '-4321.05', '   4,321.1CR'],
])('%s turns %j into %j', async (conversion, value, text) => {
  expect(await cellOf(value, { conversions: [conversion] })).toEqual({ text, warnings: [] });
});

test('conversions chain in order', async () => {
  const conversions = ['F .,2,1', 'JULIAN', 'OCONV DWA', 'EXTRACT 1,3'];
  expect((await cellOf('LD1.20221003', { conversions })).text).toBe('MON');
});

test.each([
  [
    'OCONV D',
    'soon',
    'soon',
    /"soon" is not a date, so it stays as it is. The first such record is R1/,
  ],
  ['ICONV D', '30/12/2025', '', /is not a date, so the result is blank/],
  ['JULIAN', '20230229', '', /is not a date/],
  ['OCONV MD2', 'n/a', 'n/a', /is not a number/],
  ['EXTRCT 1,1', 'xy', 'x', /EXTRCT is read as EXTRACT/],
])('%s of %j gives %j and a warning', async (conversion, value, text, warning) => {
  expect(await cellOf(value, { conversions: [conversion] })).toEqual({
    text,
    warnings: [expect.stringMatching(warning)],
  });
});

test.each(['OCONV TCUSTOMER;X;;1', 'OCONV Q9', 'UTIL SQRT', 'DECRYPT', 'XCONV D'])(
  '%s is refused',
  async (conversion) => {
    await expect(cellOf('1', { conversions: [conversion] })).rejects.toMatchObject({
      code: 'UNSUPPORTED',
    });
  },
);

describe('LENGTH.MASK', () => {
  test.each([
    ['3L', 'neither cut', 'neither cut'],
    ['2l', '007', '007'],
    ['12', 'x', 'x'],
    ['19R2,', '-1234567.005', '-1,234,567.01'],
    ['4R0', '123456.5', '123457'],
    ['##:##', '0930', '09:30'],
    ['R##-####', '123456', '12-3456'],
    ['R%8', '731', '00000731'],
    ['R2%4', '123456', '123456.00'],
    ['8"0"R', '731', '00000731'],
    ['R2,$#15', '1234.5', '$1,234.50'],
    ['MD2', '150', '1.50'],
    ['D2E/', '2022-10-03', '03/10/22'],
  ])('%s shows %j as %j', async (lengthMask, value, text) => {
    expect(await cellOf(value, { lengthMask })).toEqual({ text, warnings: [] });
  });

  test('a picture that drops characters says so', async () => {
    expect(await cellOf('093015', { lengthMask: '##:##' })).toEqual({
      text: '09:30',
      warnings: [expect.stringMatching(/"093015" is longer than the picture/)],
    });
  });
});

describe('TYPE', () => {
  test.each([
    ['CCY "USD"', '-1234.505', '-1234.51'],
    ['CCY "USD" E', '-1234.5', '<1,234.50>'],
    ['CCY "JPY" M', '-1234.5', '1,235-'],
    ['CCY "KWD" B', '-1234.5', '1,234.500db'],
    ['CCY "HUF" N', '-1234.5', '1,234.50'],
    ['CCY "USD" E', '-0.004', '0.00'],
    ['DATE', '19930705', '05 Jul 1993'],
    ['D/2E', '1993-07-05', '05 Jul 1993'],
    ['RATE', '1.2345678905', '1.234567891'],
    ['RATE', '1.50', '1.50'],
    ['L', ['', 'Bonjour'], 'Bonjour'],
  ])('%s shows %j as %j', async (type, value, text) => {
    expect(await cellOf(value, { type })).toEqual({ text, warnings: [] });
  });

  test('a comma in the mask groups an amount, and the host can set its decimals', async () => {
    const options = { currencyDecimals: { XAU: 4 } };
    expect((await cellOf('1234', { type: 'CCY "XAU"', lengthMask: '19R,' }, options)).text).toBe(
      '1,234.0000',
    );
  });

  test('TRANSLATE asks the host, and keeps what it does not know', async () => {
    const options = { translationProvider: (key) => ({ OPEN: 'Offen' })[key] };
    const records = [{ S: 'OPEN' }, { S: 'SHUT' }];
    expect(await lines([['S', 'S', { type: 'TRANSLATE' }]], records, { options })).toEqual([
      'Offen',
      'SHUT',
    ]);
  });

  test("LANGUAGE takes the user's, also through a link, and so do labels", async () => {
    const files = { SECTOR: [{ id: '1', NAME: ['Farming', 'Agriculture'] }] };
    const link = { conversions: ['L SECTOR,NAME'], labels: ['Sector', 'Secteur'] };
    const fields = [
      ['A', 'S', { ...link, type: 'LANGUAGE' }],
      ['B', 'S', link],
    ];
    const report = await run(fields, [{ S: 1 }], {
      options: { files, variables: { LANGUAGE: '2' } },
    });
    expect(report.rows[0].cells).toEqual({ A: 'Agriculture', B: 'Farming Agriculture' });
    expect(report.layout.fields[0].label).toBe('Secteur');
  });
});

describe('multi-values', () => {
  const M = { singleMulti: 'M' };
  const loan = {
    DUE: ['Jan', '', 'Mar'],
    PART: [['pr', 'in'], 'pr', 'pr', 'fee'],
    SUM: [['1', '0.1'], '2', '3', '4'],
  };
  const linesWith = (conversions) =>
    lines(
      [
        ['DUE', 'DUE', { ...M, conversions }],
        ['PART', 'PART', M],
      ],
      [loan],
    );

  test('associated fields align, single ones show once, and a total adds every value', async () => {
    const fields = [
      ['ID', '@ID'],
      ['PART', 'PART', M],
      ['SUM', 'SUM', M],
      ['T', 'T SUM', { displayBreak: 'END' }],
    ];
    const report = await run(fields, [loan]);
    expect(report.rows.map(({ cells }) => Object.values(cells).join('|'))).toEqual([
      'R1|pr|1',
      '|in|0.1',
      '|pr|2',
      '|pr|3',
      '|fee|4',
      '10.1',
    ]);
    expect(report.rows.map((row) => row.continued ?? false)).toEqual([
      false,
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('REPEAT fills blank values, SUB blank sub-values, and EVERY both', async () => {
    const firsts = async (conversion) =>
      (await linesWith([conversion])).map((line) => line.split('|')[0]);
    expect(await firsts('REPEAT')).toEqual(['Jan', '', 'Jan', 'Mar', 'Mar']);
    expect(await firsts('REPEAT SUB')).toEqual(['Jan', 'Jan', '', 'Mar', '']);
    expect(await firsts('REPEAT EVERY')).toEqual(['Jan', 'Jan', 'Jan', 'Mar', 'Mar']);
  });

  test('CALC and IF work at each position', async () => {
    const fields = [
      ['PART', 'PART', { ...M, ...WORK }],
      ['SUM', 'SUM', { ...M, ...WORK }],
      ['TWICE', 'C SUM * 2', { ...M, ...WORK }],
      ['OUT', 'IF PART EQ "pr" TWICE "-"', M],
    ];
    expect(await lines(fields, [loan])).toEqual(['2', '-', '4', '6', '-']);
  });

  test('a field that reads itself runs on from value to value, and a constant is the same at each', async () => {
    const fields = [
      ['N', 'N', { ...M, ...WORK }],
      ['ONE', '"1"', { ...M, ...WORK }],
      ['RUN', 'C RUN + N * ONE', M],
    ];
    expect(await lines(fields, [{ N: [10, 20, 30] }, { N: [5] }])).toEqual([
      '10',
      '30',
      '60',
      '65',
    ]);
  });

  test('ý and ü in a record are letters', async () => {
    const report = await run([['V', 'V', M]], [{ V: 'Mýto Müller' }]);
    expect([report.rows.length, warningsOf(report)]).toEqual([1, []]);
  });
});

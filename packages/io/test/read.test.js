import { readRecords } from '@tallygrid/io';
import spectrum from 'csv-spectrum';
import { zipSync } from 'fflate';
import { writeXlsx } from 'hucre/xlsx';
import { randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';

const columnOf = async (values, options, delimiter = ',') => {
  const text = `n${delimiter}v\n${values.map((value, i) => `${i}${delimiter}"${value}"`).join('\n')}`;
  const { records, warnings } = await readRecords(text, options);
  return { values: records.map(({ v }) => v), warnings: warnings.map(({ message }) => message) };
};

test.each(await promisify(spectrum)())('csv-spectrum: $name', async ({ name, csv, json }) => {
  const expected = [JSON.parse(json)].flat();
  // The package's answer to this case has another phone number than its own CSV.
  if (name === 'location_coordinates') expected[0]['Contact Phone Number'] = '2095257564';
  expect((await readRecords(csv)).records).toEqual(expected);
});

test.each([
  [
    ['1,234', '5,50'],
    ['1.234', '5.50'],
  ],
  [
    ['1,234', '5.50'],
    ['1234', '5.50'],
  ],
  [
    ['1.234', '1.234.567'],
    ['1234', '1234567'],
  ],
  [
    ['0,125', '1,234'],
    ['0.125', '1.234'],
  ],
  [
    ['1 234,5', '1\u202f000'],
    ['1234.5', '1000'],
  ],
  [
    ["1'234.50", '12,34,567.80'],
    ['1234.50', '1234567.80'],
  ],
  [
    ['(1,234.50)', '7.25-', '−3', '(0.00)'],
    ['-1234.50', '-7.25', '-3', '0.00'],
  ],
  [
    ['$1,234.50', '-$5', '$(6)', 'n/a'],
    ['1234.50', '-5', '-6', 'n/a'],
  ],
  [
    ['1.5e-07', '1.23450E+03'],
    ['0.00000015', '1234.50'],
  ],
  [
    ['03/04/2025', '13/04/2025'],
    ['2025-04-03', '2025-04-13'],
  ],
  [
    ['3/4/25', '4/13/25'],
    ['2025-03-04', '2025-04-13'],
  ],
  [
    ['03.04.2025', '1. 2. 2025'],
    ['2025-04-03', '2025-02-01'],
  ],
  [
    ['01/01/2025', '2025/4/3'],
    ['2025-01-01', '2025-04-03'],
  ],
  [['5 Jan 2026', '05-JAN-26', 'January 5th, 2026', '05JAN2026'], Array(4).fill('2026-01-05')],
  [
    ['2026-01-05T00:00:00.000Z', '1/13/2026 2:30 PM'],
    ['2026-01-05', '2026-01-13 14:30:00'],
  ],
])('%j is read as %j', async (given, values) =>
  expect(await columnOf(given)).toEqual({ values, warnings: [] }),
);

test.each([
  [['007', '12345678901234567890', '20260105']],
  [['1.234', '12.500']],
  [['$5', '€5']],
  [['192.168.100.200', '10.100.100.100']],
  [['1.2.10', '1.3.11']],
  [['Flat 1', '1,5', 'Mill Lane']],
  [['(020)', '+4420']],
  [[' padded ', 'x']],
])('%j stays as it is', async (values) =>
  expect(await columnOf(values)).toEqual({ values, warnings: [] }),
);

test.each([
  [
    ['1,234', '5'],
    ',',
    /^data:2: "1,234" in "v" is ambiguous: it could be 1234 or 1.234. Set decimalMark \(--decimal-mark\)/,
    { decimalMark: ',' },
    '1.234',
  ],
  [['1.234'], ';', /ambiguous/, { decimalMark: ',' }, '1234'],
  [
    ['03/04/2025'],
    ',',
    /2025-04-03 or 2025-03-04. Set dateOrder \(--date-order\) to "dmy" or "mdy"/,
    { dateOrder: 'mdy' },
    '2025-03-04',
  ],
  [['12-10-11'], ',', /ambiguous/, { textFieldNames: ['V'] }, '12-10-11'],
])(
  '%j is ambiguous until an option settles it',
  async (given, delimiter, message, options, value) => {
    await expect(columnOf(given, {}, delimiter)).rejects.toThrow(message);
    expect((await columnOf(given, options, delimiter)).values[0]).toBe(value);
  },
);

test.each([
  [['1,50', '2.75'], ['1.50', '2.75'], /not written in one way/],
  [['1,50', '2,50', 'soon'], ['1.50', '2.50', 'soon'], /^data:4: "soon" in "v" is not an amount/],
  [['1.23457E+15', '5'], ['1.23457E+15', '5'], /a spreadsheet has rounded/],
])('%j gives %j and a warning', async (given, values, warning) => {
  expect(await columnOf(given)).toEqual({ values, warnings: [expect.stringMatching(warning)] });
});

test.each([
  ['amount\n1,5\n2,5', [{ amount: '1.5' }, { amount: '2.5' }]],
  ['a, b\n1, "x, y"', [{ a: '1', b: 'x, y' }]],
  ['a,b,\n1,2,\n', [{ a: '1', b: '2' }]],
  ['a,b\n="007",12" pipe', [{ a: '007', b: '12" pipe' }]],
  [
    'a,b\n1,2\na,b\n3,4',
    [
      { a: '1', b: '2' },
      { a: '3', b: '4' },
    ],
  ],
  [
    'a,b\nx,2\ny,3\nTotal,5',
    [
      { a: 'x', b: '2' },
      { a: 'y', b: '3' },
    ],
  ],
  [
    'a,b\nShell,2\nTotal,3',
    [
      { a: 'Shell', b: '2' },
      { a: 'Total', b: '3' },
    ],
  ],
  ['Account:,123\n\nname,2024,2025\nx,1,2', [{ name: 'x', 2024: '1', 2025: '2' }]],
  ['__proto__,constructor\n1,2', [JSON.parse('{"__proto__":"1","constructor":"2"}')]],
  [
    '{"data":[{"id":12345678901234567890,"v":1.10,"m":[1e2,"1,50"]}]}',
    [{ id: '12345678901234567890', v: '1.10', m: ['100', '1.50'] }],
  ],
  ['{"7":{"v":null}}', [{ '@ID': '7', v: null }]],
  ['[["a","b"],[1,2]]', [{ a: '1', b: '2' }]],
  ['[{"v":1.234},{"v":"12,50"}]', [{ v: '1.234' }, { v: '12.50' }]],
  ['[]', []],
])('%j is read', async (text, records) =>
  expect((await readRecords(text)).records).toEqual(records),
);

test.each([
  ['a,b\n"x\ny",2\n1,2,3', /^data:4: this row has 3 values, but there are 2 headings/],
  ['a,b\n1,2,3\n4,5,6', /^data:2: this row has 3 values/],
  ['a,b,c\r1,2,3\r4,5', /^data:3: this row has 2 values/],
  ['a,b,c\n1,x,\n2,y,\n3,Ash, Jo,', /^data:4: this row has 4 values/],
  ['a,b\n1,2\n3,"open\n5,6', /^data:3: a quote opens here and is never closed/],
  ['\na,b, a\n1,2,3', /^data:2: the heading "a" is repeated, in columns 1 and 3/],
  ['{"a":1}\n{"a":2}\n{"a":}', /^data:3: this is not valid JSON/],
  ['[\n{"a":1,\n"a":2}]', /^data:3: .*Duplicate key/],
  ['[{"a":1},5]', /item 2 should be a record/],
  ['['.repeat(100_000), /nested more than 32 deep/],
  [`${'a,'.repeat(3000)}\n`, /more than 2,000 columns/],
  [' \n', /it is empty/],
  [Buffer.from('\xd0\xcf\x11\xe0', 'latin1'), /old Excel file/],
  [Buffer.from('PK\x03\x04 cut short'), /not an XLSX workbook, or is damaged/],
])('bad input %# is refused with its place', async (content, message) => {
  await expect(readRecords(content)).rejects.toMatchObject({
    code: 'INVALID_DATA',
    message: expect.stringMatching(message),
  });
});

test('a stray byte does not spoil the UTF-8 around it, and another encoding can be named', async () => {
  const mixed = Buffer.concat([Buffer.from('a,b\nZoë,'), Buffer.from([0x80])]);
  expect((await readRecords(mixed)).records).toEqual([{ a: 'Zoë', b: '€' }]);
  expect(
    (await readRecords(Buffer.from('a\n\xf8', 'latin1'), { encoding: 'windows-1250' })).records,
  ).toEqual([{ a: 'ř' }]);
});

describe('XLSX', () => {
  const cell = (value, numFmt) => ({ value, style: { numFmt } });
  const fees = {
    name: 'Fees',
    rows: [
      ['Fees in March'],
      [],
      ['id', 'fee', 'day'],
      [731, 0.1 + 0.2, new Date('2026-03-01')],
      [2, 1.234, new Date('2026-03-02T09:30Z')],
    ],
    cells: new Map([
      ['3,0', cell(731, '000000')],
      ['4,0', cell(2, '000000')],
      ['3,1', cell(0.1 + 0.2, '0.00')],
      ['4,1', cell(1.234, '0.00')],
    ]),
  };
  const workbook = () => writeXlsx({ sheets: [{ name: 'Cover', rows: [['Made by hand']] }, fees] });

  test('cells come as the sheet shows them, without float noise and without rounding', async () => {
    const { records, warnings } = await readRecords(await workbook());
    expect(records).toEqual([
      { id: '000731', fee: '0.30', day: '2026-03-01' },
      { id: '000002', fee: '1.234', day: '2026-03-02 09:30:00' },
    ]);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/only the worksheet "Fees"/),
      expect.stringMatching(/^data:3: the headings/),
    ]);
  });

  test('a worksheet is chosen by name', async () => {
    expect((await readRecords(await workbook(), { sheet: 'cover' })).fieldNames).toEqual([
      'Made by hand',
    ]);
    await expect(readRecords(await workbook(), { sheet: 'Fee' })).rejects.toThrow(
      /Did you mean "Fees"/,
    );
  });

  test('one that unpacks to too much is refused before it is unpacked', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(600_000) }));
    bytes.writeUInt32LE(500_000_000, bytes.indexOf('PK\x01\x02') + 24);
    await expect(readRecords(bytes)).rejects.toThrow(
      /unpacked, it has more than 400,000,000 bytes/,
    );
  });
});

test.each(['1900', '1904'])(
  'durations and times of a %s workbook are not dates',
  async (dateSystem) => {
    const rows = [
      ['spent', 'at'],
      [1.5, 0.5],
      [0.5, 0.25],
      [100.25, 0.75],
    ];
    const cells = new Map(
      [1, 2, 3].flatMap((row) =>
        ['[h]:mm:ss', 'hh:mm'].map((numFmt, i) => [
          `${row},${i}`,
          { value: rows[row][i], style: { numFmt } },
        ]),
      ),
    );
    const { records } = await readRecords(
      await writeXlsx({ dateSystem, sheets: [{ name: 'Work', rows, cells }] }),
    );
    expect(records.map(({ spent, at }) => `${spent} ${at}`)).toEqual([
      '36:00:00 12:00:00',
      '12:00:00 06:00:00',
      '2406:00:00 18:00:00',
    ]);
  },
);

test('a last quoted value may have a space after it, and bytes may come in any view', async () => {
  expect(
    (await readRecords(new DataView(new TextEncoder().encode('a,b\n1,"x" ').buffer))).records,
  ).toEqual([{ a: '1', b: 'x' }]);
});

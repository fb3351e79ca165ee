import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect } from 'vitest';
import { FEES, test } from './command.js';

const ROWS = [
  ['id', 'name', 'booked', 'amount'],
  ['007', 'Zoë €', '2025-03-24', '1234.50'],
  ['010', 'Ash', '2025-01-05', '-20.25'],
];
const RESULT = '010,Ash,2025-01-05,-20.25\r\n007,Zoë €,2025-03-24,1234.50\r\nTotal,,,1214.25\r\n';
const FLAGS = ['--sort', 'booked', '--sum', 'AMOUNT', '--format', 'csv'];

const textOf = (delimiter = ',', end = '\n') =>
  ROWS.map((row) => row.join(delimiter) + end).join('');
const withValues = (delimiter, ...pairs) =>
  pairs.reduce((text, [old, now]) => text.replace(old, now), textOf(delimiter));
const records = ROWS.slice(1).map((row) =>
  JSON.stringify(Object.fromEntries(row.map((cell, i) => [ROWS[0][i], cell]))).replace(
    /"(-?\d+\.\d+)"/,
    '$1',
  ),
);

test.concurrent.for([
  ['a clean file', textOf()],
  ['a byte-order mark', `\ufeff${textOf()}`],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${textOf('\t', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${textOf()}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(textOf().replace('€', '\x80'), 'latin1')],
  ['carriage returns', textOf(',', '\r')],
  ['mixed line ends', textOf().replace('\n', '\r\n')],
  ['pipes', textOf('|')],
  ['a sep= line', `sep=~\r\n${textOf('~')}`],
  ['a title', `Fees, as of today;;;\n;;;\n${textOf(';')}`],
  ['empty rows', textOf(',', '\n\n,,,\n')],
  ['spaces and other case in headings', withValues(',', ['booked,amount', ' Booked , Amount '])],
  ['decimal commas', withValues(';', ['1234.50', '1.234,50'], ['-20.25', '-20,25'])],
  [
    'grouped thousands and brackets',
    withValues(',', ['1234.50', '"1,234.50"'], ['-20.25', '(20.25)']),
  ],
  [
    'spaced thousands and a trailing minus',
    withValues(';', ['1234.50', '1 234,50'], ['-20.25', '20,25-']),
  ],
  ['day-first dates', withValues(',', ['2025-03-24', '24/03/2025'], ['2025-01-05', '05/01/2025'])],
  ['month-first dates', withValues(',', ['2025-03-24', '3/24/25'], ['2025-01-05', '1/5/25'])],
  ['named months', withValues(',', ['2025-03-24', '24-MAR-2025'], ['2025-01-05', '"Jan 5, 2025"'])],
  ['JSON', `[${records.join()}]`],
  ['JSON Lines', `${records.join('\r\n')}\r\n`],
])('%s gives the same table', async ([, content], { cli }) => {
  const { output, status } = await cli.pipe(content, 'table', '-', ...FLAGS);
  expect([status, output.replace(/^.*\r\n/, '')]).toEqual([0, RESULT]);
});

test.concurrent('a workbook is written as --output ends, and is read back', async ({ cli }) => {
  cli.write({ 'a.csv': textOf() });
  await cli.run('table', 'a.csv', '--sum', 'amount', '--output', 'a.xlsx');
  expect((await readSheet(readFileSync(join(cli.folder, 'a.xlsx'))))[1]).toEqual([
    '007',
    'Zoë €',
    new Date('2025-03-24'),
    1234.5,
  ]);
  expect((await cli.run('table', 'a.xlsx', ...FLAGS)).output).toContain(RESULT);
});

test.concurrent(
  'groups, a search and a descending sort show as text and as JSON',
  async ({ cli }) => {
    cli.write({ 'a.csv': 'who,fee\nAsh,0.10\nElm,5\nAsh,0.20\nOak,7' });
    const args = [
      'table',
      'a.csv',
      '--group',
      'who',
      '--sum',
      'fee',
      '--sort',
      'fee:desc',
      '--filter',
      '0.',
    ];
    expect((await cli.run(...args)).output.split('\n')).toEqual([
      ...['who       fee', '-------  ----', 'Ash (2)  0.30', 'Ash      0.20', 'Ash      0.10'],
      ...['-------  ----', 'Total    0.30', ''],
    ]);
    const { matchCount, rows } = JSON.parse((await cli.run(...args, '--format', 'json')).output);
    expect([matchCount, rows[0], rows.at(-1).values]).toEqual([
      2,
      { kind: 'group', depth: 0, label: 'Ash', count: 2, values: { who: 'Ash', fee: '0.30' } },
      { fee: '0.30' },
    ]);
  },
);

test.concurrent(
  'an ambiguous field is an error only where something rests on it',
  async ({ cli }) => {
    cli.write({ 'fees.txt': FEES, 'fee.csv': 'id,day,amount\n1,03/04/2025,"1,234"' });
    const run = ['run', 'fees.txt', '--data', '.'];
    expect(await cli.run(...run)).toMatchObject({
      status: 1,
      errors: expect.stringMatching(/fee.csv:2: "1,234".*--decimal-mark/),
    });
    expect(await cli.run(...run, '--decimal-mark', '.')).toMatchObject({
      status: 0,
      output: '  1234\n  1234\n',
    });
    expect(await cli.run('table', 'fee.csv', '--sort', 'day')).toMatchObject({
      status: 1,
      errors: expect.stringContaining('--date-order'),
    });
    expect(await cli.run('table', 'fee.csv')).toMatchObject({
      status: 0,
      errors: expect.stringMatching(/^warning: .*ambiguous/),
    });
  },
);

test.concurrent.for([
  ['a,b\n1,2,3', [], /a.csv:2: this row has 3 values/],
  ['a,b\n1,"2', [], /a.csv:2: a quote opens/],
  ['a,a\n1,2', [], /a.csv:1: the heading "a" is repeated/],
  ['amount\n1', ['--sum', 'amont'], /--sum: there is no field "amont". Did you mean "amount"/],
])('%j %j is refused', async ([content, flags, message], { cli }) => {
  cli.write({ 'a.csv': content });
  expect(await cli.run('table', 'a.csv', ...flags)).toMatchObject({
    status: 1,
    output: '',
    errors: expect.stringMatching(message),
  });
});

test.concurrent(
  'a jBASE directory file is read with the dictionary beside it, or with one that is named',
  async ({ cli }) => {
    cli.write({
      'fees.txt': FEES.replace('LENGTH.MASK 6R', 'SINGLE.MULTI M'),
      'bank/FEE/10': Buffer.from('Elm\n\n5\n', 'latin1'),
      'bank/FEE/9': Buffer.from('Ash\n\n0.10\xfd0.20\n', 'latin1'),
      'bank/FEE]D/AMOUNT': 'D\n3\n',
      'names.txt': 'WHO\n3 FEE\n',
    });
    expect(await cli.run('run', 'fees.txt', '--data', 'bank')).toMatchObject({
      output: '0.10\n0.20\n5\n5.30\n',
      errors: '',
    });
    const { output } = await cli.run(
      'table',
      'bank/FEE',
      '--dictionary',
      'names.txt',
      '--format',
      'csv',
    );
    expect(output).toBe(`'@ID,WHO,2,FEE\r\n9,Ash,,"0.10, 0.20"\r\n10,Elm,,5\r\n`);
  },
);

test.concurrent(
  'repeating --file joins parts, and two files of one name in a folder are an error',
  async ({ cli }) => {
    cli.write({
      'fees.txt': FEES,
      'fee.csv': 'id,amount\n1,0.10',
      'FEE.json': '[{"ID":2,"Amount":0.20}]',
      'other.csv': 'id,sum\n3,1',
    });
    const joined = (second) =>
      cli.run('run', 'fees.txt', '--file', 'FEE=fee.csv', '--file', `fee=${second}`);
    expect(await joined('FEE.json')).toMatchObject({
      output: '  0.10\n  0.20\n  0.30\n',
      errors: '',
    });
    expect((await joined('fee.csv')).errors).toMatch(/the id "1" is also in fee.csv/);
    expect((await joined('other.csv')).errors).toMatch(/not parts of one file/);
    expect((await cli.run('run', 'fees.txt', '--data', '.')).errors).toMatch(
      /could be FEE.json or fee.csv/,
    );
  },
);

test('a million rows are totalled', async ({ cli }) => {
  cli.write({
    'a.csv': `id;fee\n${Array.from({ length: 1_000_000 }, (_, i) => `${i};0,1${i % 10}`).join('\n')}`,
  });
  const { output } = await cli.run('table', 'a.csv', '--sum', 'fee', '--format', 'csv');
  expect(output.slice(-17)).toBe('Total,145000.00\r\n');
});

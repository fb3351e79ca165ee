import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { FEES, test } from './command.js';

const FILES = {
  'fees.txt': FEES,
  'data/Fee.csv': 'id;amount\r\n1;0.10\r\n2;0.20\r\n',
  'data/unused.json': '{',
};
const RUN = ['run', 'fees.txt', '--data', 'data'];
const withRoutine = FEES.replace('LENGTH.MASK 6R', 'CONVERSION @ E.FEE');

test.concurrent.for([
  ['text', '  0.10\n  0.20\n  0.30\n'],
  ['csv', 'AMOUNT\r\n0.10\r\n0.20\r\n0.30\r\n'],
  ['ofs', ',AMOUNT::AMOUNT,"  0.10","  0.20","0.30"\n'],
])('writes %s, and reads only the files that it uses', async ([format, output], { cli }) => {
  cli.write(FILES);
  expect(await cli.run(...RUN, '--format', format)).toMatchObject({
    output,
    errors: '',
    status: 0,
  });
});

test.concurrent(
  '--select and --var narrow the selection, and warnings go to both places',
  async ({ cli }) => {
    cli.write({ ...FILES, 'fees.txt': `${FEES}COLOUR red\n` });
    const { output, errors, status } = await cli.run(
      ...RUN,
      '--select',
      'AMOUNT GT !LEAST',
      '--var',
      'LEAST=0.1',
      '--format',
      'json',
    );
    const { rows, pages, warnings } = JSON.parse(output);
    expect([rows.map((row) => row.cells), pages.length, status]).toEqual([
      [{ AMOUNT: '0.20' }, { SUM: '0.20' }],
      1,
      0,
    ]);
    expect(warnings).toEqual([
      { line: 12, message: expect.stringMatching(/^fees.txt:12: COLOUR is not an attribute/) },
    ]);
    expect(errors).toBe(`warning: ${warnings[0].message}\n`);
  },
);

test.concurrent('--routines loads routines and host options from a module', async ({ cli }) => {
  const module = `export const exchangeRates = { EUR: 2, USD: 1 };
    export const routines = { conversion: { 'E.FEE': (fee, { amounts }) => amounts.exchange(fee, 'EUR', 'USD') } };`;
  cli.write({ ...FILES, 'fees.txt': withRoutine, 'my routines.mjs': module });
  expect((await cli.run(...RUN, '--routines', 'my routines.mjs')).output).toBe(
    '0.20\n0.40\n0.60\n',
  );
});

test.concurrent.for([
  [['run', 'none.txt'], 1, /Cannot read none.txt: there is no such file/],
  [['run', 'fees.txt'], 1, /fees.txt:3: FILE.NAME: there is no file "FEE"/],
  [
    ['run', 'routine.txt', '--data', 'data'],
    1,
    /routine.txt:7: .*the routine E.FEE is not registered/,
  ],
  [[...RUN, '--routines', 'data/unused.json'], 1, /Cannot load data\/unused.json/],
  [[...RUN, '--select', 'AMONT GT 1'], 1, /Did you mean "amount"/],
  [[...RUN, '--output', 'no/such.txt'], 1, /Cannot write no\/such.txt/],
  [[...RUN, '--format', 'pdf'], 2, /Allowed choices/],
  [[...RUN, '--var', 'TODAY'], 2, /It needs a name/],
  [['run'], 2, /missing required argument/],
])('%j fails with status %i and a message', async ([args, status, message], { cli }) => {
  cli.write({ ...FILES, 'routine.txt': withRoutine });
  expect(await cli.run(...args)).toMatchObject({
    status,
    output: '',
    errors: expect.stringMatching(message),
  });
});

test.concurrent('--output replaces a file only on success', async ({ cli }) => {
  const failing = "export const conversion = { 'E.FEE': () => { throw new Error('no'); } };";
  cli.write({
    ...FILES,
    'routine.txt': withRoutine,
    'failing.mjs': failing,
    'out/report.txt': 'old',
  });
  const report = () => readFileSync(join(cli.folder, 'out/report.txt'), 'utf8');
  const { status } = await cli.run(
    'run',
    'routine.txt',
    '--data',
    'data',
    '--routines',
    'failing.mjs',
    '--output',
    'out/report.txt',
  );
  expect([status, report(), readdirSync(join(cli.folder, 'out'))]).toEqual([
    1,
    'old',
    ['report.txt'],
  ]);
  await cli.run(...RUN, '--output', 'out/report.txt');
  expect(report()).toMatch(/0\.30\n$/);
});

test.concurrent('a closed pipe ends the command quietly', async ({ cli }) => {
  cli.write({ ...FILES, 'data/Fee.csv': `id,amount\n${'1,1\n'.repeat(100_000)}` });
  const child = cli.start(...RUN);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(
    await Promise.all([text(child.stderr), new Promise((resolve) => child.on('close', resolve))]),
  ).toEqual(['', 0]);
});

test.concurrent('HTML is one file, in which text stays text', async ({ cli }) => {
  cli.write({
    ...FILES,
    'fees.txt': `${FEES}HEADER @(0,0)<script>Fees`,
    'odd.csv': 'name,fee\n<i>,0.10\nb,0.20\n',
  });
  const { output: report } = await cli.run(...RUN, '--format', 'html');
  const { output: table } = await cli.run('table', 'odd.csv', '--sum', 'fee', '--format', 'html');
  for (const html of [report, table]) {
    expect(html).toMatch(/^<!doctype html>.*<thead>.*>0\.30<.*<\/html>\n$/s);
    expect(html).not.toMatch(/<script|<i>|<link|src=|url\(/);
  }
  expect([report, table]).toEqual([
    expect.stringContaining('&lt;script&gt;Fees'),
    expect.stringContaining('&lt;i&gt;'),
  ]);
});

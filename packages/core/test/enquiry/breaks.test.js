import { splitReport } from '@tallygrid/core/enquiry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines, linesOf, run, warningsOf, WORK } from './enquiries.js';

const sales = [
  { WHO: 'Ash', SUM: '0.10' },
  { WHO: 'Ash', SUM: '0.20' },
  { WHO: 'Elm', SUM: '5' },
];
const on = (displayBreak, more) => ({ displayBreak, ...more });
const BY_WHO = [
  ['WHO', 'WHO', WORK],
  ['B', 'B C WHO', WORK],
];
const BY_PAGE = [
  ['WHO', 'WHO', { column: '1,1' }],
  ['B', 'BREAK CHANGE WHO', { column: 'P' }],
];

test('a break row sees the group that ended, and its totals reset after the whole row', async () => {
  const fields = [
    ...BY_WHO,
    ['SUM'],
    ['ONE', '"1"', WORK],
    ['NAME', 'F WHO', on('B')],
    ['MEAN', 'C TOTAL / COUNT', on('B')],
    ['TOTAL', 'T SUM', on('B')],
    ['COUNT', 'T ONE', on('B')],
    ['ALL', 'T SUM', on('END')],
  ];
  expect(await lines(fields, sales)).toEqual([
    '0.10',
    '0.20',
    'B: Ash|0.15|0.30|2',
    '5',
    'B: Elm|5|5|1',
    'END: 5.30',
  ]);
});

test('a total without a break runs on, and adds the value after its conversions', async () => {
  const fields = [
    ['SUM', 'SUM', { ...WORK, conversions: ['UTIL ABS'] }],
    ['RUN', 'TOTAL SUM'],
  ];
  expect(await lines(fields, [{ SUM: '-1' }, { SUM: '' }, { SUM: 2.5 }])).toEqual([
    '1',
    '1',
    '3.5',
  ]);
});

test('a total that meets text is blank, with a warning', async () => {
  const report = await run(
    [
      ['SUM', 'SUM', WORK],
      ['T', 'T SUM', on('END')],
    ],
    [{ SUM: '1' }, { SUM: '1,5' }, { SUM: '2' }],
  );
  expect(linesOf(report)).toEqual(['END: ']);
  expect(warningsOf(report)).toEqual([
    expect.stringMatching(/"1,5" is not a number, so the total is blank.*R2/),
  ]);
});

test('a total that meets a second currency says so', async () => {
  const fields = [
    ['SUM', 'SUM', { type: 'CCY CCY' }],
    ['T', 'T SUM', on('END')],
    ['CCY', 'CCY', WORK],
  ];
  const warningsFor = async (...codes) =>
    warningsOf(
      await run(
        fields,
        codes.map((CCY) => ({ CCY, SUM: 1 })),
      ),
    );
  expect(await warningsFor('USD', 'usd')).toEqual([]);
  expect(await warningsFor('USD', 'JPY')).toEqual([
    expect.stringMatching(/"JPY" is added to amounts in another currency.*R2/),
  ]);
});

test('breaks that fire together print in the order of their first displayed field', async () => {
  const fields = [
    ...BY_WHO,
    ['B2', 'B C WHO', WORK],
    ['X', '"inner"', on('B2')],
    ['Y', '"outer"', on('B')],
  ];
  expect(await lines(fields, sales.slice(0, 1))).toEqual(['B2: inner', 'B: outer']);
});

test('COLUMN P throws a page, whose header comes from its first record, and END stays on the last', async () => {
  const fields = [
    ...BY_PAGE,
    ['N', 'C N + 1', on('NEWPAGE', { column: '9,0' })],
    ['SUM'],
    ['T', 'T SUM', on('END')],
  ];
  const report = await run(fields, sales);
  expect(report.rows.map((row) => row.page)).toEqual([1, 1, 2, 2]);
  expect(report.pages.map((page) => page.header)).toEqual([
    { WHO: 'Ash', N: '1' },
    { WHO: 'Elm', N: '2' },
  ]);
});

test('a summary of break rows alone numbers its pages and heads each with its own group', async () => {
  const fields = [
    ...BY_PAGE,
    ['N', 'C N + 1', on('PAGE', { column: '9,0' })],
    ['SUM', 'SUM', WORK],
    ['T', 'T SUM', on('B')],
  ];
  const report = await run(fields, sales);
  expect(linesOf(report)).toEqual(['B: 0.30', 'B: 5']);
  expect(report.pages.map((page) => page.header)).toEqual([
    { WHO: 'Ash', N: '1' },
    { WHO: 'Elm', N: '2' },
  ]);
});

test('a full page turns, and a row of two lines is not split', async () => {
  const report = await run([['WHO'], ['SUM', 'SUM', { column: '1,+1' }]], sales, {
    pageSize: '2,6',
  });
  expect(report.rows.map((row) => row.page)).toEqual([1, 1, 2]);
});

test('a footer takes the last record of its page', async () => {
  const fields = [['SUM'], ['CARRIED', 'T SUM', { section: 'FOOTER' }]];
  expect(
    (await run(fields, sales, { pageSize: '1,2' })).pages.map((page) => page.footer.CARRIED),
  ).toEqual(['0.30', '5.30']);
});

test('BREAK LINE fires once the line is passed', async () => {
  const fieldsWith = (column) => [
    ['SUM'],
    ['L', 'BREAK LINE 5', { column }],
    ['T', 'T SUM', on('L')],
  ];
  const records = [1, 2, 3, 4, 5].map((SUM) => ({ SUM }));
  const thrown = await run(fieldsWith('P'), records, { pageSize: '4,20' });
  expect(linesOf(thrown)).toEqual(['1', '2', 'L: 3', '3', '4', 'L: 7', '5', 'L: 5']);
  expect(thrown.pages).toHaveLength(3);
  expect(await lines(fieldsWith(undefined), records, { pageSize: '4,20' })).toEqual([
    '1',
    '2',
    'L: 3',
    '3',
    '4',
    '5',
    'L: 12',
  ]);
});

test('with no records only ONCE and NONE print', async () => {
  const fields = [
    ['FIRST', '"Start"', on('ONCE')],
    ['SUM'],
    ['T', 'T SUM', on('END')],
    ['NO', '"Nothing"', on('NONE')],
  ];
  expect(await lines(fields, [])).toEqual(['ONCE: Start', 'NONE: Nothing']);
  expect(await lines(fields, [{ SUM: 1 }])).toEqual(['ONCE: Start', '1', 'END: 1']);
});

test('SPOOL.BRK.FLD splits a report, and no part holds the rows of another', async () => {
  const fields = [...BY_WHO, ['ACCOUNT', '@ID', WORK], ['SUM'], ['T', 'T SUM', on('B')]];
  const spool = {
    spoolBreakFields: ['WHO'],
    customerNumberField: 'WHO',
    accountNumberField: 'ACCOUNT',
    pageSize: '1,2',
  };
  const parts = splitReport(await run(fields, sales, spool));
  expect(
    parts.map((part) => [
      part.customerNumber,
      part.accountNumber,
      part.rows.map((row) => row.page),
      linesOf(part),
    ]),
  ).toEqual([
    ['Ash', 'R1', [1, 1, 2], ['0.10', '0.20', 'B: 0.30']],
    ['Elm', 'R3', [1, 1], ['5', 'B: 5']],
  ]);
});

test('subtotals are the sums of their groups, on pages of any size', async () => {
  const sale = fc.record({
    WHO: fc.constantFrom('a', 'b', 'c'),
    cents: fc.bigInt(-(10n ** 20n), 10n ** 20n),
  });
  const fields = [
    ...BY_WHO,
    ['SUM', 'cents', { conversions: ['OCONV MD2'] }],
    ['T', 'T SUM', on('B')],
    ['ALL', 'T SUM', on('END')],
  ];
  const property = fc.asyncProperty(
    fc.array(sale, { minLength: 1 }),
    fc.integer({ min: 1, max: 5 }),
    async (records, size) => {
      const { rows } = await run(fields, records, { fixedSort: ['WHO'], pageSize: `1,${size}` });
      const groups = ['a', 'b', 'c']
        .map((who) => records.filter(({ WHO }) => WHO === who))
        .filter((group) => group.length > 0);
      const totals = rows
        .filter((row) => row.break)
        .map(({ values }) => BigInt((values.T ?? values.ALL).replace('.', '')));
      expect(totals).toEqual(
        [...groups, records].map((group) => group.reduce((sum, { cents }) => sum + cents, 0n)),
      );
      expect(rows.map((row) => row.page)).toEqual(rows.map((_, i) => Math.floor(i / size) + 1));
    },
  );
  await fc.assert(property, { seed: 5 });
});

test('both forms of a date are one group, and FIELD of a later break field sees that group', async () => {
  const fields = [...BY_WHO, ['COPY', 'F DAY', on('B')], ['DAY', 'F WHO', on('B', WORK)]];
  expect(
    await lines(
      fields,
      ['2026-01-05', '20260105', '20260106'].map((WHO) => ({ WHO })),
    ),
  ).toEqual(['B: 20260105', 'B: 20260106']);
});

test('with no records, what needs no record is still worked out', async () => {
  const fields = [
    ['ASKED', 'SELECTION WHO', WORK],
    ['TEXT', 'C "None for " : ASKED', WORK],
    ['NO', 'F TEXT', on('NONE')],
  ];
  expect(await lines(fields, sales, { options: { selection: ['WHO EQ Oak'] } })).toEqual([
    'NONE: None for Oak',
  ]);
});

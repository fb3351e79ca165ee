// The tasks of the ENQUIRY training guide, solved on a bank of our own. Totals are added by hand.
import { checkEnquiry, formatReport, parseEnquiry, runEnquiry } from '@tallygrid/core/enquiry';
import { expect, test } from 'vitest';
import { linesOf } from './enquiries.js';

const rowsOf = (names, ...rows) =>
  rows.map((row) => Object.fromEntries(names.split(' ').map((name, i) => [name, row[i]])));

const files = {
  ACCOUNT: rowsOf(
    'ACCOUNT.NUMBER CUSTOMER CATEGORY CURRENCY WORKING.BALANCE',
    ['501', '20', '6000', 'USD', '65000.1'],
    ['502', '10', '7000', 'JPY', '25000'],
    ['503', '20', '6000', 'EUR', '70000.01'],
    ['504', '', '9000', 'USD', '50000.01'],
    ['505', '10', '7001', 'USD', '-40'],
    ['506', '20', '6000', 'USD', '0.2'],
  ),
  CUSTOMER: rowsOf(
    '@ID MNEMONIC SHORT.NAME STREET1',
    ['10', 'FERN', 'Fern Ltd', '1 Quay'],
    ['20', 'MOSS', 'Moss & Co', '2 Lane'],
  ),
  'LD.LOANS.AND.DEPOSITS': rowsOf(
    '@ID CURRENCY AMOUNT',
    ['LD1', 'USD', '100.10'],
    ['LD2', 'EUR', '200.05'],
  ),
  CURRENCY: rowsOf('@ID BUY.RATE', ['EUR', '1.1']),
};
const host = {
  files,
  variables: { 'LOCAL.CCY': 'USD' },
  exchangeRates: { EUR: '1.1', JPY: '0.0064' },
};

/** A listing from lines whose attributes are joined by semicolons. */
const listingOf = (...lines) => parseEnquiry(lines.flat().join('\n').replaceAll('; ', '\n'));
const field = (name, operation, more = '') => `FIELD.NAME ${name}; OPERATION ${operation}; ${more}`;
const run = (lines, options) => runEnquiry(listingOf(lines), { ...host, ...options });

const START = [
  'PAGE.SIZE 4,19; FILE.NAME ACCOUNT',
  field('ACCT', 'ACCOUNT.NUMBER', 'COLUMN 2; LENGTH.MASK 6L; FIELD.LABEL Account'),
];
const BALANCE = [
  field('CCY', 'CURRENCY'),
  field(
    'BALANCE',
    'WORKING.BALANCE',
    'COLUMN 20; LENGTH.MASK 12R; TYPE CCY CCY; FIELD.LABEL Balance',
  ),
];
const IN_CREDIT =
  "FIXED.SELECTION WORKING.BALANCE GT '0'; FIXED.SELECTION CUSTOMER NE NULL; FIXED.SORT CUSTOMER";
const BY_CUSTOMER = [
  field('OWNER', 'CUSTOMER'),
  field('NEW.OWNER', 'B C OWNER', 'COLUMN P'),
  field('HEAD', 'FIELD OWNER', 'COLUMN 2,1; DISPLAY.BREAK NEWPAGE'),
  field('MNEMONIC', 'CUSTOMER', 'COLUMN 8,1; CONVERSION L CUSTOMER,1'),
  'ATTRIBUTES PAGE',
];

test('a list of accounts and their customers', async () => {
  expect(linesOf(await run([...START, field('OWNER', 'CUSTOMER', 'COLUMN 12')]))).toEqual([
    '501|20',
    '502|10',
    '503|20',
    '504|',
    '505|10',
    '506|20',
  ]);
});

test('balances in the decimals of their currency', async () => {
  expect(linesOf(await run([...START, ...BALANCE])).slice(0, 2)).toEqual([
    '501|65000.10',
    '502|25000',
  ]);
});

test('a title and column headings', async () => {
  const text = formatReport(await run([...START, ...BALANCE, 'HEADER @(10,0)Our accounts']));
  expect(text.split('\n').slice(0, 5)).toEqual([
    '          Our accounts',
    '',
    '  Account                Balance',
    '  ------------------------------',
    '  501                   65000.10',
  ]);
});

test("a linked mnemonic, sorted, with only customers' accounts in credit", async () => {
  const report = await run([
    ...START,
    IN_CREDIT,
    field('MNEMONIC', 'CUSTOMER', 'COLUMN 12; CONVERSION L CUSTOMER,1'),
  ]);
  expect(linesOf(report)).toEqual(['502|FERN', '501|MOSS', '503|MOSS', '506|MOSS']);
});

test('a page for each customer', async () => {
  const report = await run([...START, IN_CREDIT, ...BY_CUSTOMER]);
  expect(report.pages.map(({ header }) => header)).toEqual([
    { HEAD: '10', MNEMONIC: 'FERN' },
    { HEAD: '20', MNEMONIC: 'MOSS' },
  ]);
  expect(report.rows.map(({ page }) => page)).toEqual([1, 2, 2, 2]);
});

test('a selection restricted to some fields', async () => {
  const lines = [...START, 'SELECTION.FLDS CUSTOMER; SELECTION.FLDS CURRENCY'];
  expect(linesOf(await run(lines, { selection: ['CUSTOMER EQ 20', 'CURRENCY EQ USD'] }))).toEqual([
    '501',
    '506',
  ]);
  await expect(run(lines, { selection: ['CATEGORY EQ 6000'] })).rejects.toThrow(/not one of/);
});

test('a total for each customer, which mixes currencies and is told so', async () => {
  const lines = [
    ...START,
    IN_CREDIT,
    ...BY_CUSTOMER,
    ...BALANCE,
    field('SUM', 'TOTAL BALANCE', 'COLUMN 20; DISPLAY.BREAK NEW.OWNER'),
  ];
  const report = await run(lines);
  expect(linesOf(report).filter((line) => line.includes(':'))).toEqual([
    'NEW.OWNER: 25000',
    'NEW.OWNER: 135000.31',
  ]);
  expect([report.warnings.length, checkEnquiry(listingOf(lines)).problems.length]).toEqual([1, 1]);
});

test('a total for each currency of each customer', async () => {
  const report = await run([
    ...[...START, IN_CREDIT, 'FIXED.SORT CURRENCY', ...BY_CUSTOMER, ...BALANCE],
    field('PAIR', 'C OWNER : CCY'),
    field('NEW.PAIR', 'B C PAIR'),
    field('SUM.CCY', 'FIELD CCY', 'COLUMN 14; DISPLAY.BREAK NEW.PAIR'),
    field('SUM', 'TOTAL BALANCE', 'COLUMN 20; TYPE CCY CCY; DISPLAY.BREAK NEW.PAIR'),
  ]);
  expect(linesOf(report)).toEqual([
    ...['502|25000', 'NEW.PAIR: JPY|25000', '503|70000.01', 'NEW.PAIR: EUR|70000.01'],
    ...['501|65000.10', '506|0.20', 'NEW.PAIR: USD|65000.30'],
  ]);
  expect(report.warnings).toEqual([]);
});

test.each([
  ['6000', ['501']],
  ['7000', ['502']],
  ['9000', ['504']],
  ['7001', []],
])('a build routine sets the range of balances for category %s', async (category, ids) => {
  const ranges = { 6000: ['60000', '70000'], 7000: ['20000', '30000'] };
  function addRange(selection) {
    const range = ranges[selection[0].values[0]];
    return [
      ...selection,
      { fieldName: 'WORKING.BALANCE', operator: range ? 'RG' : 'GT', values: range ?? ['50000'] },
    ];
  }
  const options = {
    selection: [`CATEGORY EQ ${category}`],
    routines: { build: { 'E.RANGE': addRange } },
  };
  expect(
    linesOf(await run([...START, 'BUILD.ROUTINE E.RANGE; SELECTION.FLDS CATEGORY'], options)),
  ).toEqual(ids);
});

test('a conversion routine gives loans in the local currency', async () => {
  async function localAmount(id, { read, amounts, variables }) {
    const { CURRENCY, AMOUNT } = await read('LD.LOANS.AND.DEPOSITS', id);
    if (CURRENCY === variables['LOCAL.CCY']) return AMOUNT;
    return amounts.multiply(AMOUNT, (await read('CURRENCY', CURRENCY))['BUY.RATE']);
  }
  const lines = [
    'FILE.NAME LD.LOANS.AND.DEPOSITS',
    field('LOCAL', '@ID', 'COLUMN 1; CONVERSION @ E.LOCAL; TYPE CCY !LOCAL.CCY'),
    field('SUM', 'T LOCAL', 'COLUMN 1; DISPLAY.BREAK END'),
  ];
  expect(
    linesOf(await run(lines, { routines: { conversion: { 'E.LOCAL': localAmount } } })),
  ).toEqual(['100.10', '220.06', 'END: 320.155']);
});

test('the lists of customers behind context enquiries', async () => {
  const list = (...names) =>
    run(['FILE.NAME CUSTOMER', ...names.map((name, i) => field(name, name, `COLUMN ${i + 1}`))]);
  expect(linesOf(await list('@ID', 'MNEMONIC'))).toEqual(['10|FERN', '20|MOSS']);
  expect(linesOf(await list('SHORT.NAME', 'STREET1'))).toEqual([
    'Fern Ltd|1 Quay',
    'Moss & Co|2 Lane',
  ]);
});

test('rows carry the values that a drill-down and a workflow need', async () => {
  const { rows } = await run([
    ...START,
    field('OWNER', 'CUSTOMER'),
    field('KIND', 'CATEGORY'),
    field('UNUSED', 'CURRENCY'),
    'ENQUIRY.NAME ENTRIES; SEL.CRIT CUSTOMER EQ OWNER; LABEL.FIELD ACCT 1; NXT.LVL.DESC Entries',
    'ENQUIRY.NAME ACCOUNT,NEW I F3; SEL.CRIT CATEGORY>KIND',
  ]);
  expect(rows[0].values).toEqual({ ACCT: '501', OWNER: '20', KIND: '6000' });
});

test('a NOFILE enquiry lists ids, and a second routine builds each record', async () => {
  async function listIds(_, { select, amounts }) {
    const ids = [];
    for (const { '@ID': id } of await select('CUSTOMER')) {
      const accounts = await select('ACCOUNT', [
        { fieldName: 'CUSTOMER', operator: 'EQ', values: [id] },
      ]);
      ids.push(
        `${id}*${amounts.sum(accounts.map((own) => amounts.exchange(own['WORKING.BALANCE'], own.CURRENCY, 'USD')))}`,
      );
    }
    return ids;
  }
  const build = (id, { setField }) => id.split('*').forEach((part, i) => setField(10 + i, part));
  const lines = [
    'FILE.NAME NOFILE.WORTH',
    field('ID', '0', 'CONVERSION @ E.BUILD'),
    field('WHO', '10', 'COLUMN 1'),
    field('WORTH', '11', 'COLUMN 2'),
  ];
  // 25,000 yen are 160.00, less 40. 70,000.01 euros are 77,000.01, and 65,000.30 is in dollars.
  expect(
    linesOf(
      await run(lines, {
        routines: { noFile: { WORTH: listIds }, conversion: { 'E.BUILD': build } },
      }),
    ),
  ).toEqual(['10|120.00', '20|142000.31']);
});

import { describe, expect, test } from 'vitest';
import { lines, run } from './enquiries.js';

const accounts = [
  {
    id: 'A1',
    CCY: 'USD',
    SUM: '1500000',
    OPENED: '20260105',
    TAG: ['vip', 'new'],
    NAME: 'Ash Hill',
  },
  { id: 'A2', CCY: 'EUR', SUM: '20000.00', OPENED: '2025-12-31', TAG: 'old', NAME: 'OR' },
  { id: 'B3', CCY: 'usd', SUM: '-5', OPENED: '19991231', TAG: '', NAME: 'a*' },
  { id: 'B40', CCY: 'GBP', SUM: '', OPENED: '', TAG: null, NAME: '!TODAY' },
];
const variables = { TODAY: '20260107', 'CURRENT.NAME': 'Ash Hill', EMPTY: '' };

const idsOf = async (selection, more) =>
  (
    await lines([['ID', '@ID']], accounts, {
      ...more,
      options: { selection, variables, ...more?.options },
    })
  ).join(' ');

test.each([
  ['CCY EQ USD GBP', 'A1 B40'],
  ['CCY NE USD GBP', 'A2 B3'],
  ['SUM EQ 20000', 'A2'],
  ['SUM LT 0', 'B3'],
  ['SUM LE 20000', 'A2 B3'],
  ['SUM RG -5 20000', 'A2 B3'],
  ['SUM NR -5 20000', 'A1 B40'],
  ['SUM', 'A1 A2 B3'],
  ['SUM EQ NULL', 'B40'],
  ["SUM NE ''", 'A1 A2 B3'],
  ['@ID LK 1A1N', 'A1 A2 B3'],
  ["@ID LK 'B'0N", 'B3 B40'],
  ['@ID UL A... ...0', 'B3'],
  ['NAME LK a*', 'B3'],
  ['NAME CT "h H"', 'A1'],
  ['NAME NC s O', 'B3'],
  ['@ID BW B', 'B3 B40'],
  ['@ID EW 1 2', 'A1 A2'],
  ['@ID DNBW B', 'A1 A2'],
  ['@ID DNEW 0', 'A1 A2 B3'],
  ['TAG EQ new', 'A1'],
  ['NAME EQ OR', 'A2'],
  ['OPENED LK 202512...', 'A2'],
  ['SUM GT –6', 'A1 A2 B3'],
  ['SUM GT 20,000', 'A1'],
  ['OPENED GE 1 JAN 2026', 'A1'],
  ['OPENED GE !TODAY - 2C', 'A1'],
  ['NAME EQ !CURRENT.NAME', 'A1'],
  ['CCY EQ GBP OR SUM GT 0 AND CCY EQ EUR', 'A2 B40'],
  ['OPENED GE 2025-12-31', 'A1 A2'],
  ['OPENED GE !TODAY-2W', 'A1'],
])('%s selects %s, whether it is fixed or the user gives it', async (criterion, ids) => {
  expect(await idsOf([criterion])).toBe(ids);
  expect(await idsOf([], { fixedSelection: [criterion] })).toBe(ids);
});

test.each([
  ['SUM GE 1.5M', 'A1'],
  ['SUM EQ 20t', 'A2'],
  ['SUM RG 5- 20,000.00', 'A2 B3'],
  ['OPENED EQ 5 JAN 2026', 'A1'],
  ['OPENED RG 31DEC99 31/12/2025', 'A2 B3'],
  ['OPENED EQ 251231', 'A2'],
  ['OPENED EQ 5', 'A1'],
  ['NAME GT 1M', 'A1 A2 B3'],
])('a user can type %s', async (criterion, ids) => expect(await idsOf([criterion])).toBe(ids));

test.each([
  ['OPENED GT 03/04/2025', 'INVALID_SELECTION', /"03\/04\/2025" is not clearly one/],
  ['OPENED GT 20250230', 'INVALID_SELECTION', /holds dates/],
  ['SUM GT 1,5', 'INVALID_SELECTION', /SUM holds numbers, and "1,5" is not one/],
  ['SUM RG 1', 'INVALID_SELECTION', /RG takes two values, not 1/],
  ['SUM IS 1', 'INVALID_SELECTION', /has no operand/],
  ['NAME EQ "Ash', 'INVALID_SELECTION', /not closed/],
  ['CCI EQ USD', 'UNKNOWN_FIELD', /Did you mean "CCY"/],
  ['CCY NE !CURRENT.CCY', 'UNSET_VARIABLE', /!CURRENT.CCY has no value/],
  ['CCY BW !EMPTY', 'UNSET_VARIABLE', /!EMPTY has no value/],
  ['( CCY EQ USD OR CCY EQ EUR ) AND SUM GT 0', 'UNSUPPORTED', /brackets within a line/],
])('%s is refused', async (criterion, code, message) => {
  await expect(idsOf([criterion])).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("a criterion's values are never parsed", async () => {
  expect(
    await idsOf([{ fieldName: 'NAME', operator: 'EQ', values: ['x OR SUM GT 0', '!TODAY'] }]),
  ).toBe('B40');
});

test("a user's OR cannot widen the fixed selection", async () => {
  expect(await idsOf(['CCY EQ USD OR CCY EQ EUR'], { fixedSelection: ['SUM LT 50000'] })).toBe(
    'A2',
  );
});

test('a field that the dictionary calls text compares as text', async () => {
  const files = { MAIN: { records: [{ id: '007' }, { id: '7' }], valueTypes: { id: 'text' } } };
  expect(await idsOf(['@ID EQ 7'], { options: { files } })).toBe('7');
});

test('a sort puts numbers before text and blanks last, and ties keep their order', async () => {
  const records = ['b', '', '10', 'B', '9', '9.0'].map((V) => ({ V }));
  expect(await lines([['V']], records, { fixedSort: ['V'] })).toEqual([
    '9',
    '9.0',
    '10',
    'B',
    'b',
    '',
  ]);
  expect(await lines([['V']], records, { fixedSort: ['V DSND'] })).toEqual([
    'b',
    'B',
    '10',
    '9',
    '9.0',
    '',
  ]);
});

test('SELECTION shows what the user entered, which need not be a field of the file', async () => {
  const fields = [
    ['ID', '@ID'],
    ['CCY', 'SELECTION CCY'],
    ['NOTE', 'SELECTION NOTE'],
  ];
  expect(
    await lines(fields, accounts, { options: { selection: ['CCY EQ EUR CHF', 'NOTE EQ hello'] } }),
  ).toEqual(['A2|EUR CHF|hello']);
});

describe('SELECTION.FLDS', () => {
  const selectionFields = [
    { name: 'CCY', openBracket: '(', relationToNext: 'OR', operands: 'EQ' },
    { name: 'TAG', closeBracket: ')' },
    { name: 'SUM', required: 'Y' },
  ];
  const select = (...selection) => idsOf(selection, { selectionFields });

  test('brackets and OR join the criteria, in whatever order they are given', async () => {
    expect(await select('SUM GT -9', 'TAG EQ old', 'CCY EQ usd')).toBe('A2 B3');
    expect(await select('SUM GT 0', 'TAG EQ old', 'CCY EQ usd')).toBe('A2');
  });

  test('a field that is left blank drops out of its OR', async () => {
    expect(await select('SUM GT -9', 'CCY EQ usd')).toBe('B3');
  });

  test.each([
    [[], /SUM needs a criterion/],
    [['SUM GT 0 OR TAG EQ old'], /SUM needs a criterion/],
    [['SUM GT 0', 'CCY NE USD'], /CCY allows only EQ, not NE/],
    [['SUM GT 0', 'NAME EQ x'], /"NAME" is not one of the enquiry's SELECTION.FLDS/],
  ])('%j is refused', (selection, message) =>
    expect(select(...selection)).rejects.toThrow(message),
  );

  test('brackets that do not pair are an error', async () => {
    await expect(
      run([['CCY']], accounts, { selectionFields: selectionFields.slice(0, 1) }),
    ).rejects.toThrow(/a bracket is not closed/);
  });
});

test('a quoted variable is still one in a fixed selection, and is text from a user', async () => {
  expect(await idsOf([], { fixedSelection: ["OPENED LT '!TODAY-7C'"] })).toBe('B3');
  expect(await idsOf(['NAME EQ "!TODAY"'])).toBe('B40');
});

test.each([[['CCY EQ USD OR', 'CCY EQ EUR']], [['CCY EQ USD', 'OR CCY EQ EUR']]])(
  'an OR runs across the lines %j',
  async (fixedSelection) => {
    expect(await idsOf([], { fixedSelection })).toBe('A1 A2');
  },
);

test.each(['CCY EQ USD SUM GT 0', 'CCY EQ USD OR', 'SUM GT ten'])(
  'the fixed selection %s gives a warning',
  async (line) => {
    expect((await run([['CCY']], accounts, { fixedSelection: [line] })).warnings).toHaveLength(1);
  },
);

test("a line that says AND is not turned into the form's OR", async () => {
  expect(
    await idsOf(['CCY EQ EUR AND TAG EQ vip'], {
      selectionFields: [{ name: 'CCY', relationToNext: 'OR' }, { name: 'TAG' }],
    }),
  ).toBe('');
});

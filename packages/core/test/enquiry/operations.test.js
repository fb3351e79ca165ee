import { describe, expect, test } from 'vitest';
import { lines, linesOf, run, warningsOf, WORK } from './enquiries.js';

const resultOf = (operation, record = {}, options = undefined) =>
  run(
    [
      ['A', 'A', WORK],
      ['B', 'B', WORK],
      ['OUT', operation],
    ],
    [{ A: '6', B: '4', ...record }],
    { options },
  );

test.each([
  ['" two  words "', ' two  words '],
  ['0', 'R1'],
  ['2', '4'],
  ['F A', '6'],
  ['CALC A + B * 2', '14'],
  ['C A – B - 1', '1'],
  ['C A / B', '1.5'],
  ['C A / 9', '0.666666667'],
  ['C A : "-" : B + 1', '6-5'],
  ['C A*B', '24'],
  ['C A –1', '5'],
  ['C A * -1', '-6'],
  ['C A:" ":B', '6 4'],
  ['C 0.1 + 0.2', '0.3'],
  ['IF A GT B "more" "less"', 'more'],
  ['IF A EQ "6.00" A B', '6'],
  ['IF A LT B "less"', ''],
  ['IF A NE NULL B NULL', '4'],
  ['IF A RG "5 10" "in" "out"', 'in'],
  ['IF A RG 7 10 "in" "out"', 'out'],
  ['IF A RG 5 10 "in"', 'in'],
  ['IF A NR "5 10" "out" "in"', 'in'],
  ['IF "LD1" LK "LD..." A B', '6'],
])('%s gives %j', async (operation, text) => {
  const report = await resultOf(operation);
  expect([report.rows[0].cells.OUT, warningsOf(report)]).toEqual([text, []]);
});

test.each([
  ['C A / B', { B: '0' }, '', /"6" is divided by zero/],
  ['C A + B + 1', { B: 'n/a' }, '', /"n\/a" is not a number/],
  ['IF A GT B YES NO', {}, 'YES', /YES names no field, so it is taken as text/],
  ['IF A RG B "in" "out"', {}, 'out', /"4" is not two bounds/],
  ['!USER', {}, '', /!USER has no value/],
])('%s on %j gives %j and a warning', async (operation, record, text, warning) => {
  const report = await resultOf(operation, record);
  expect(report.rows[0].cells.OUT).toBe(text);
  expect(warningsOf(report)[0]).toMatch(warning);
});

test.each([
  ['!TODAY', '20261224'],
  ['!TODAY-7C', '20261217'],
  ['!TODAY+1W', '20261228'],
  ['!TODAY+1W+3C', '20261231'],
  ['!NEXT.WORKING.DAY', '20261228'],
  ['!LAST.WORKING.DAY', '20261223'],
  ['!CURRENT.branch', 'North'],
])('%s is %s on the Thursday before a holiday', async (operation, text) => {
  const options = {
    variables: { TODAY: '20261224', 'CURRENT.BRANCH': 'North' },
    calendar: { holidays: ['2026-12-25'] },
  };
  expect((await resultOf(operation, {}, options)).rows[0].cells.OUT).toBe(text);
});

describe('the order of fields', () => {
  const records = [{ N: '5' }, { N: '7' }];

  test('a field that reads itself gets its last value', async () => {
    expect(await lines([['SERIAL', 'CALC SERIAL + 1']], records)).toEqual(['1', '2']);
  });

  test("CALC of a later field gets this record's value, and FIELD the last one's", async () => {
    expect(await lines([['NOW', 'C N + 0'], ['BEFORE', 'F N'], ['N']], records)).toEqual([
      '5||5',
      '7|5|7',
    ]);
  });
});

describe('names', () => {
  test('case and separators are ignored where that leaves one match', async () => {
    expect(await lines([['B', 'WORKING.BALANCE']], [{ workingBalance: 3 }])).toEqual(['3']);
    await expect(run([['B', 'A.B']], [{ a_b: 1, aB: 2 }])).rejects.toThrow(
      /could mean "a_b" or "aB"/,
    );
  });

  test('a missing field is an error with a suggestion, and in sparse records a warning', async () => {
    await expect(run([['B', 'BALANSE']], [{ BALANCE: 1 }])).rejects.toMatchObject({
      code: 'UNKNOWN_FIELD',
      message: 'OPERATION of B: MAIN has no field "BALANSE". Did you mean "BALANCE"?',
    });
    expect(warningsOf(await run([['B', 'NOTE']], [{ a: 1 }, { b: 2 }]))[0]).toMatch(
      /no record of MAIN has a field "NOTE"/,
    );
  });

  test("the id is the dictionary's key, and numbers count from it", async () => {
    const files = { MAIN: { records: [{ a: 'x', key: 'K', b: 'y' }], keyFieldName: 'key' } };
    expect(
      await lines(
        [
          ['I', '@ID'],
          ['ONE', '1'],
          ['TWO', '2'],
        ],
        [],
        { options: { files } },
      ),
    ).toEqual(['K|x|y']);
  });

  test('a repeated name gets a suffix, and a field without an operation reads its own name', async () => {
    const report = await run(
      [
        ['N', ''],
        ['N', '"two"'],
        ['__proto__', '"three"'],
      ],
      [{ N: 1 }],
    );
    expect(Object.entries(report.rows[0].cells)).toEqual([
      ['N', '1'],
      ['N.2', 'two'],
      ['__proto__', 'three'],
    ]);
    expect(report.warnings).toHaveLength(2);
  });

  test("an extract may carry T24's file prefix", async () => {
    const files = { 'FBNK.CUSTOMER': [{ id: '7', NAME: 'Ash' }] };
    const report = await run(
      [['C', 'C', { conversions: ['L CUSTOMER,NAME'] }]],
      [{ C: 7 }, { C: 8 }],
      { options: { files } },
    );
    expect(linesOf(report)).toEqual(['Ash', '']);
    expect(warningsOf(report)).toEqual([expect.stringMatching(/so "FBNK.CUSTOMER" is used/)]);
  });
});

test('IF takes a name with spaces, and the type that the dictionary gives', async () => {
  const files = { MAIN: { records: [{ id: 1, code: '100' }], valueTypes: { CODE: 'text' } } };
  const fields = [
    ['THE CODE', 'CODE', WORK],
    ['OUT', 'IF THE CODE EQ "0100" "same" THE CODE'],
  ];
  expect(await lines(fields, [], { options: { files } })).toEqual(['100']);
});

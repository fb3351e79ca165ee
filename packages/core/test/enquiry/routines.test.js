import { describe, expect, test, vi } from 'vitest';
import { lines, linesOf, run, WORK } from './enquiries.js';

const records = [
  { id: '1', OWNER: 'ash', SUM: '1' },
  { id: '2', OWNER: 'elm', SUM: '20' },
  { id: '3', OWNER: 'ash', SUM: '300' },
];
const converted = (routine, options) =>
  lines([['V', 'SUM', { conversions: ['@ E.V'] }]], records.slice(0, 1), {
    options: { ...options, routines: { conversion: { 'E.V': routine } } },
  });

test('every missing routine is named before any file is loaded', async () => {
  const load = vi.fn();
  const fields = [['A', 'SUM', { conversions: ['@E.ONE', '$ E.TWO'] }]];
  const running = run(fields, [], {
    buildRoutines: ['E.THREE'],
    smsApplication: 'CUSTOMER',
    options: { files: { MAIN: load } },
  });
  await expect(running).rejects.toMatchObject({
    code: 'MISSING_ROUTINE',
    message: expect.stringMatching(/E.THREE[^]*E.TWO[^]*E.ONE[^]*need an access check/),
  });
  expect(load).not.toHaveBeenCalled();
});

test('routines that wait keep the order of fields, breaks and totals', async () => {
  const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 1, `${value}0`));
  const fields = [
    ['KEY', 'OWNER', { ...WORK, conversions: ['@ SLOW'] }],
    ['B', 'B C KEY', WORK],
    ['SUM', 'SUM', { conversions: ['@ SLOW', '@ SLOW'] }],
    ['T', 'T SUM', { displayBreak: 'B', conversions: ['@ SLOW'] }],
  ];
  const options = { routines: { conversion: { SLOW: slowly } } };
  expect(await lines(fields, records, { fixedSort: ['OWNER'], options })).toEqual([
    '100',
    '30000',
    'B: 301000',
    '2000',
    'B: 20000',
  ]);
});

test.each([
  [() => Promise.reject(new Error('no rate')), /the routine E.V failed at record 1: no rate/],
  [() => ({ a: 1 }), /its result: expected .* but got an object/],
  [() => NaN, /but got NaN/],
  [(_, { read }) => read('NOPE', 1), /there is no file "NOPE"/],
])('a routine that fails ends the run, with its name', async (routine, message) => {
  await expect(converted(routine)).rejects.toMatchObject({
    code: 'ROUTINE_FAILED',
    message: expect.stringMatching(message),
  });
});

test('a conversion that gives nothing keeps the value, and one that gives an array makes multi-values', async () => {
  expect(await converted(() => {})).toEqual(['1']);
  const options = { routines: { conversion: { SPLIT: (value) => [...value] } } };
  expect(
    await lines(
      [['V', 'OWNER', { conversions: ['@ SPLIT'], singleMulti: 'M' }]],
      records.slice(0, 1),
      { options },
    ),
  ).toEqual(['a', 's', 'h']);
});

test('a field that a routine sets reaches a break, and the file is not changed', async () => {
  const fill = (_, { record, setField }) => setField(50, record.OWNER.toUpperCase());
  const fields = [
    ['FILL', '0', { ...WORK, conversions: ['@ FILL'] }],
    ['KEY', '50'],
    ['B', 'B C KEY', WORK],
    ['X', '"-"', { displayBreak: 'B' }],
  ];
  const frozen = records.map((record) => Object.freeze({ ...record }));
  expect(
    await lines(fields, frozen, { options: { routines: { conversion: { FILL: fill } } } }),
  ).toEqual(['ASH', 'B: -', 'ELM', 'B: -', 'ASH', 'B: -']);
});

test('IDESC calls a routine, or else reads a column of that name', async () => {
  const options = {
    routines: { descriptor: { LOUD: async (record) => record.OWNER.toUpperCase() } },
  };
  expect(
    await lines(
      [
        ['A', 'IDESC LOUD'],
        ['B', 'IDESC SUM'],
      ],
      records.slice(0, 1),
      { options },
    ),
  ).toEqual(['ASH|1']);
  await expect(run([['A', 'IDESC QUIET']], records)).rejects.toMatchObject({
    code: 'MISSING_ROUTINE',
    message: expect.stringContaining('QUIET'),
  });
});

test('build routines run in turn, and cannot lift the fixed selection', async () => {
  const build = {
    CLEAR: () => [],
    ADD: (selection) => [...selection, { fieldName: 'OWNER', operator: 'EQ', values: ['ash'] }],
  };
  const options = { routines: { build }, selection: ['OWNER EQ elm'] };
  const more = { buildRoutines: ['CLEAR'], fixedSelection: ['SUM GT 1'], options };
  expect(await lines([['SUM', 'SUM', { conversions: ['$ ADD'] }]], records, more)).toEqual(['300']);
});

test('a NOFILE routine gets the selection, and its records are still selected and sorted', async () => {
  const list = vi.fn(() => records);
  const options = {
    routines: { noFile: { 'NOFILE.SUMS': list } },
    selection: ['OWNER EQ ash', 'PERIOD EQ 2026'],
  };
  expect(
    await lines([['SUM']], [], { fileName: 'NOFILE.SUMS', fixedSort: ['SUM DSND'], options }),
  ).toEqual(['300', '1']);
  expect(list.mock.calls[0][0]).toEqual([
    { fieldName: 'OWNER', operator: 'EQ', values: ['ash'] },
    { fieldName: 'PERIOD', operator: 'EQ', values: ['2026'] },
  ]);
});

describe('access checks', () => {
  const fields = [
    ['N', 'C N + 1'],
    ['SUM'],
    ['RUN', 'T SUM'],
    ['OWNER', 'OWNER', WORK],
    ['B', 'B C OWNER', WORK],
    ['T', 'T SUM', { displayBreak: 'B' }],
  ];
  const sms = { smsApplication: 'CUSTOMER', smsId: 'OWNER' };
  const checkAccess = async ({ application, id }) => application === 'CUSTOMER' && id === 'ash';

  test('a refused record is in no row, count, break or total', async () => {
    expect(await lines(fields, records, { ...sms, options: { checkAccess } })).toEqual([
      '1|1|1',
      '2|300|301',
      'B: 301',
    ]);
  });

  test('SMS.ABORT ends the run at the first refusal, without naming the record', async () => {
    const error = await run(fields, records, {
      ...sms,
      smsAbort: 'Y',
      options: { checkAccess },
    }).catch((thrown) => thrown);
    expect(error.code).toBe('ACCESS_DENIED');
    expect(error.message).not.toContain('elm');
  });

  test('if all are refused there are no records', async () => {
    const report = await run([['SUM'], ['NO', '"None"', { displayBreak: 'NONE' }]], records, {
      smsApplication: 'X',
      options: { checkAccess },
    });
    expect(linesOf(report)).toEqual(['NONE: None']);
  });

  test('an answer other than true or false is an error', async () => {
    await expect(
      run(fields, records, { ...sms, options: { checkAccess: () => 'no' } }),
    ).rejects.toMatchObject({ code: 'ROUTINE_FAILED' });
  });
});

describe("a routine's tools", () => {
  const options = {
    variables: { TODAY: '20260415', 'LOCAL.CCY': 'USD' },
    calendar: { holidays: ['20260403', '20260406'], regions: { AE: { weekend: ['FRI', 'SAT'] } } },
    exchangeRates: { EUR: '1.10', JPY: '0.0065' },
  };

  // 2 April 2026 is the Thursday before Easter.
  test.each([
    [({ dates }) => dates.add('20260402', '+1W'), '20260407'],
    [({ dates }) => dates.add('20260407', '-1W'), '20260402'],
    [({ dates }) => dates.add('20260402', '+1W', 'AE'), '20260405'],
    [({ dates }) => dates.add('2024-02-28', '+2C'), '20240301'],
    [({ dates }) => dates.between('20260402', '20260408', 'W'), '2'],
    [({ dates }) => dates.between('20260408', '20260402', 'W'), '-2'],
    [({ dates }) => dates.between('20240101', '20250101', 'C'), '366'],
    [({ dates }) => String(dates.isWorkingDay('20260403')), 'false'],
    [({ dates }) => dates.toJulian('20241231'), '2024366'],
    [({ dates }) => dates.fromJulian('2026032'), '20260201'],
    [({ dates }) => dates.parse('1 jan 50'), '19500101'],
    [({ dates }) => dates.parse('31DEC49'), '20491231'],
    [({ dates }) => dates.parse('0501'), '20260501'],
    [({ dates }) => dates.parse('31') ?? 'none', 'none'],
    [({ amounts }) => amounts.sum([0.1, '0.2', '']), '0.3'],
    [({ amounts }) => amounts.round('-2.5', 'JPY'), '-3'],
    [({ amounts }) => amounts.exchange('100', 'EUR', 'USD'), '110.00'],
    [({ amounts }) => amounts.exchange('100', 'EUR', 'JPY'), '16923'],
    [({ amounts }) => amounts.parse('1.5M'), '1500000'],
    [({ amounts }) => amounts.parse('2.5h'), '250'],
    [({ amounts }) => amounts.parse('1,23') ?? 'none', 'none'],
    [async ({ select }) => (await select('MAIN', ['SUM EQ 1'])).length, '1'],
  ])('%s gives %s', async (use, text) => {
    expect(await converted((_, context) => use(context), options)).toEqual([text]);
  });

  test.each([
    [({ amounts }) => amounts.exchange(1, 'CHF', 'USD'), /no rate for "CHF"/],
    [({ dates }) => dates.fromJulian('2026366'), /expected a date such as 2026005/],
    [({ dates }) => dates.add('20260101', '1M'), /expected offsets/],
  ])('%s is an error', (use, message) =>
    expect(converted((_, context) => use(context), options)).rejects.toThrow(message),
  );
});

test("the marks in a NOFILE's id count only after FIELD has taken it apart", async () => {
  const options = { routines: { noFile: { LIST: () => ['a*1\uf8fd2*x\uf8fdy'] } } };
  const part = (name, number) => [
    name,
    'F DATA',
    { conversions: [`F *,${number},1`], singleMulti: 'M' },
  ];
  expect(
    await lines([['DATA', '0', WORK], part('B', 2), part('C', 3)], [], {
      fileName: 'NOFILE.LIST',
      options,
    }),
  ).toEqual(['1|x', '2|y']);
});

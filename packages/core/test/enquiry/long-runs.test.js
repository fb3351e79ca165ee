import { formatReport, runEnquiry, streamEnquiry } from '@tallygrid/core/enquiry';
import { expect, test, vi } from 'vitest';
import { MemorySource } from '../../src/query/memory/memory-source.ts';
import { define, linesOf, WORK } from './enquiries.js';

const many = (count, make) =>
  Array.from({ length: count }, (_, i) => ({ id: String(i), ...make(i) }));
const entries = many(2500, (i) => ({ ACCOUNT: String(i % 700), SUM: '0.01' }));
const accounts = many(650, (i) => ({ CUSTOMER: String(i % 40) }));
const customers = many(40, (i) => ({ NAME: `Name ${i}` }));

/** A source that answers later, and notes what it was asked. */
function remote(records) {
  const source = new MemorySource(records);
  return {
    describe: () => ({ fieldNames: Object.keys(records[0]) }),
    query: vi.fn(async (query) => source.query(query)),
  };
}

const linked = define([
  ['ACCOUNT', 'ACCOUNT', WORK],
  ['NAME', 'F ACCOUNT', { conversions: ['L ACCOUNT,CUSTOMER', 'L CUSTOMER,NAME'] }],
  ['SUM'],
  ['T', 'T SUM', { displayBreak: 'END' }],
]);

test('sources give the report that arrays give, and a chain of links is read in batches', async () => {
  const files = { MAIN: remote(entries), ACCOUNT: remote(accounts), CUSTOMER: remote(customers) };
  const report = await runEnquiry(linked, { files });
  expect(report).toEqual(
    await runEnquiry(linked, { files: { MAIN: entries, ACCOUNT: accounts, CUSTOMER: customers } }),
  );
  expect([linesOf(report)[41], linesOf(report)[660], linesOf(report).at(-1)]).toEqual([
    'Name 1|0.01',
    '|0.01',
    'END: 25.00',
  ]);
  expect(Object.values(files).map(({ query }) => query.mock.calls.length)).toEqual([3, 1, 1]);
  expect(files.CUSTOMER.query.mock.calls[0][0].criteria[0]).toMatchObject({
    fieldName: 'id',
    operator: 'IN',
  });
});

test('a link by a key that only a routine knows is still read', async () => {
  const definition = define([['NAME', 'ACCOUNT', { conversions: ['@ NEXT', 'L CUSTOMER,NAME'] }]]);
  const routines = { conversion: { NEXT: vi.fn((value) => Number(value) + 1) } };
  const files = { MAIN: entries.slice(0, 2), CUSTOMER: { query: remote(customers).query } };
  expect(linesOf(await runEnquiry(definition, { files, routines }))).toEqual(['Name 1', 'Name 2']);
  expect(routines.conversion.NEXT).toHaveBeenCalledTimes(2);
});

test('rows are worked out only as they are read, and leaving the loop ends the run', async () => {
  const main = remote(entries);
  for await (const row of await streamEnquiry(define([['SUM']]), { files: { MAIN: main } })) {
    expect(row).toMatchObject({ id: '0', page: 1 });
    break;
  }
  expect(main.query).toHaveBeenCalledTimes(1);
});

test.each(['text', 'csv', 'ofs'])(
  'a stream gives the same %s as a whole report',
  async (format) => {
    const given = [
      define([['ID', '@ID', { lengthMask: '6L', labels: ['Id'] }], ['SUM']]),
      { files: { MAIN: many(25_000, () => ({ SUM: 1 })) } },
    ];
    const pieces = [];
    for await (const piece of (await streamEnquiry(...given)).format(format)) pieces.push(piece);
    expect(pieces).toHaveLength(3);
    expect(pieces.join('') === formatReport(await runEnquiry(...given), format)).toBe(true);
  },
);

test('progress rises to the total, and an abort ends the run', async () => {
  const seen = [];
  await runEnquiry(define([['SUM']]), {
    files: { MAIN: entries },
    onProgress: (progress) => seen.push(progress),
  });
  expect(seen.at(-1)).toEqual({ done: 2500, total: 2500 });

  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort('enough'));
  const running = runEnquiry(define([['SUM']]), {
    files: { MAIN: entries },
    signal: controller.signal,
    onProgress,
  });
  await expect(running).rejects.toMatchObject({ code: 'ABORTED', cause: 'enough' });
  expect(onProgress.mock.lastCall[0].done).toBeLessThan(2500);
});

test.each(['routine', 'source', 'loader'])(
  'an abort does not wait for a %s that never answers',
  async (kind) => {
    const controller = new AbortController();
    const never = () => new Promise(() => controller.abort());
    const MAIN = { routine: entries, source: { query: never }, loader: never }[kind];
    const options = {
      files: { MAIN },
      routines: { conversion: { NEVER: never } },
      signal: controller.signal,
    };
    await expect(
      runEnquiry(define([['SUM', 'SUM', { conversions: ['@ NEVER'] }]]), options),
    ).rejects.toMatchObject({ code: 'ABORTED' });
  },
);

test.each([
  [
    'fails',
    () => Promise.reject(new Error('connection lost')),
    /MAIN could not be read: connection lost/,
  ],
  ['ends early', () => ({ matchCount: 2500, records: [] }), /it gave 1000 of its 2500 matches/],
  ['changes', () => ({ matchCount: 2499, records: entries.slice(1000) }), /changed during the run/],
])('a source that %s gives an error, and never a partial total', async (_, later, message) => {
  const main = remote(entries);
  const query = (asked) => (asked.window.start === 0 ? main.query(asked) : later());
  await expect(
    runEnquiry(define([['SUM']]), { files: { MAIN: { ...main, query } } }),
  ).rejects.toMatchObject({
    code: 'SOURCE_FAILED',
    message: expect.stringMatching(message),
  });
});

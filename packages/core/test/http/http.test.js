import { createRecordFile } from '@tallygrid/core';
import { createHttpSource, createQueryHandler } from '@tallygrid/core/http';
import fetchMock from 'fetch-mock';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { serve } from './loopback.js';

const window = { start: 0, end: 10 };
const EMPTY = { matchCount: 0, records: [], groups: [], summaries: [] };

describe('the client', () => {
  const URL = 'http://127.0.0.1/accounts';
  const ask = (options, asking) => createHttpSource(URL, options).query({ window }, asking);
  const calls = () => fetchMock.callHistory.calls();
  beforeEach(() => void fetchMock.mockGlobal());
  afterEach(() => void fetchMock.hardReset());

  test('tries again after a lost connection and a 503, with fresh headers', async () => {
    fetchMock
      .postOnce(URL, { throws: new TypeError('fetch failed') })
      .postOnce(URL, 503)
      .post(URL, EMPTY);
    let count = 0;
    expect(await ask({ headers: () => ({ authorization: `t${++count}` }) })).toEqual(EMPTY);
    expect(calls().map(({ options }) => options.headers.authorization)).toEqual(['t1', 't2', 't3']);
  });

  test.each([
    [{ status: 400, body: { message: 'No such field' } }, 'The server answered 400: No such field'],
    [500, 'The server answered 500.'],
    ['<html>Sign in', 'not from a query handler'],
    [{ records: [] }, 'reply.matchCount'],
  ])('does not try again after %j', async (reply, message) => {
    fetchMock.post(URL, reply);
    await expect(ask()).rejects.toThrow(message);
    expect(calls()).toHaveLength(1);
  });

  test('gives up after its retries', async () => {
    fetchMock.post(URL, 502);
    await expect(ask({ retries: 1 })).rejects.toThrow('502');
    expect(calls()).toHaveLength(2);
  });
});

describe('over loopback', () => {
  const records = [
    {
      id: 1,
      branch: '007',
      balance: '0.10',
      secret: 'a',
      big: 2n ** 70n,
      opened: new Date('2025-01-05'),
    },
    { id: 2, branch: '007', balance: '0.20', secret: 'b' },
    { id: 3, branch: '7', balance: '900', secret: 'c' },
  ];
  const fieldNames = ['id', 'branch', 'balance', 'big', 'opened'];
  const source = createRecordFile({ records });
  const open = (more) => serve(createQueryHandler({ source, fieldNames, ...more }));
  const post = (url, body) =>
    fetch(url, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });

  test('only exposed fields are described and sent, with every digit', async () => {
    const client = createHttpSource(await open());
    expect((await client.describe()).fieldNames).toEqual(fieldNames);
    expect((await client.query({})).records[0]).toEqual({
      id: 1,
      branch: '007',
      balance: '0.10',
      big: '1180591620717411303424',
      opened: '2025-01-05',
    });
  });

  test('a restriction holds for rows, totals and distinct values, whatever types the client claims', async () => {
    const url = await open({
      restrict: ({ headers }) =>
        headers.has('branch')
          ? [{ fieldName: 'branch', operator: 'IN', values: [headers.get('branch')] }]
          : new Response(null, { status: 401 }),
    });
    const answer = await createHttpSource(url, { headers: { branch: '007' } }).query({
      groups: [{ fieldName: 'balance', orderFieldName: 'balance', direction: 'asc' }],
      summaries: [{ fieldName: 'balance', aggregate: 'sum' }],
      valueTypes: { branch: 'number' },
      window,
    });
    expect(answer).toMatchObject({
      records: [{ id: 1 }, { id: 2 }],
      summaries: [[{ value: '0.30' }]],
      groups: [{ value: '0.10' }, { value: '0.20' }],
    });
    await expect(createHttpSource(url).query({ window })).rejects.toThrow('401');
  });

  test.each(['EQ', 'IN'])(
    "a restriction by %s takes a code as text, and leaves the client's own types alone",
    async (operator) => {
      const idsOf = async (restriction, query) => {
        const client = createHttpSource(
          await open({ restrict: () => [{ fieldName: 'branch', operator, values: restriction }] }),
        );
        return (await client.query({ window, ...query })).records.map(({ id }) => id);
      };
      const criteria = [{ fieldName: 'branch', operator: 'EQ', values: ['7'] }];
      expect([
        await idsOf(['7.0']),
        await idsOf(['7']),
        await idsOf(['7', '007'], { criteria, valueTypes: { branch: 'text' } }),
      ]).toEqual([[], [3], [3]]);
    },
  );

  const secret = { fieldName: 'secret', direction: 'asc' };
  const hidden = 'There is no field "secret"';
  test.each([
    ['a sort', { window, sort: [secret] }, hidden],
    [
      'a search',
      { window, search: { text: 'a', fieldNames: ['secret'], caseSensitive: false } },
      hidden,
    ],
    [
      'a nested criterion',
      { window, criteria: [{ any: [{ fieldName: 'secret', operator: 'EQ', values: ['a'] }] }] },
      hidden,
    ],
    [
      "a group's order",
      { window, groups: [{ ...secret, fieldName: 'id', orderFieldName: 'secret' }] },
      hidden,
    ],
    [
      "a summary's split",
      { window, summaries: [{ fieldName: 'id', aggregate: 'sum', perFieldName: 'secret' }] },
      hidden,
    ],
    ['no window', {}, 'at most 2000 records'],
    ['an unknown key', { window, sortt: [] }, 'query.sortt: unknown key'],
    [
      'too many groups',
      { window, groups: [{ ...secret, fieldName: 'id', orderFieldName: 'id' }] },
      'at most 2 groups',
    ],
    ['deep nesting', '['.repeat(5000) + ']'.repeat(5000), 'nested too deeply'],
    ['a long body', ' '.repeat(200_001), 'more than 200000 bytes'],
    ['other text', 'select 1', 'not JSON'],
  ])('%s is refused', async (_, query, message) => {
    const reply = await post(await open({ limits: { groups: 2 } }), query);
    expect([Math.floor(reply.status / 100), (await reply.json()).message]).toEqual([
      4,
      expect.stringContaining(message),
    ]);
  });

  test.each([
    { source: { query: () => Promise.reject(new Error('select secret')) } },
    { restrict: () => undefined },
  ])('a fault of the host is kept from the client', async (fault) => {
    const onError = vi.fn();
    const reply = await post(await open({ ...fault, onError }), { window });
    expect([reply.status, await reply.text(), onError.mock.calls.length]).toEqual([
      500,
      '{"message":"The query could not be answered."}',
      1,
    ]);
  });

  test('a timeout ends the request, and the server hears of it', async () => {
    const query = vi.fn(() => new Promise(() => {}));
    const url = await open({ source: { query } });
    await expect(createHttpSource(url, { timeoutMillis: 1500 }).query({ window })).rejects.toThrow(
      'within 1500 ms',
    );
    await vi.waitFor(
      () => expect(query.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]),
      10_000,
    );
  });
});

import { createRecordFile, createTable } from '@tallygrid/core';
import { parseEnquiry, runEnquiry, streamEnquiry } from '@tallygrid/core/enquiry';
import { createHttpSource, createQueryHandler } from '@tallygrid/core/http';
import { identityOf } from '@tallygrid/core/internal';
import { createSqlSource, openSqlTables } from '@tallygrid/sql';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { test as commandTest } from '../../cli/test/command.js';
import { serve } from '../../core/test/http/loopback.js';
import { DATABASES, fill } from './databases.js';
import { COLUMNS, FIELDS, query, RECORDS } from './random-queries.js';

const CUSTOMERS = Array.from({ length: 40 }, (_, id) => ({ id, short_name: `Firm ${id}` }));
const ACCOUNTS = Array.from({ length: 2500 }, (_, id) => ({
  id,
  customer: id % 41,
  currency: id % 2 ? 'EUR' : 'GBP',
  balance: '0.10',
  legacy: `${id}000`,
}));

const BALANCES =
  `ENQUIRY BALANCES; FILE.NAME ACCOUNT; FIXED.SELECTION BALANCE GT 0; FIXED.SORT CURRENCY
FIELD.NAME HOLDER; OPERATION CUSTOMER; CONVERSION LINK CUSTOMER,SHORT.NAME; COLUMN 1
FIELD.NAME CCY; OPERATION CURRENCY
FIELD.NAME BRK; OPERATION BREAK CHANGE CCY
FIELD.NAME AMOUNT; OPERATION BALANCE; COLUMN 2
FIELD.NAME SUM; OPERATION TOTAL AMOUNT; COLUMN 2; DISPLAY.BREAK BRK`.replaceAll('; ', '\n');

const TOTAL = {
  summaries: [{ fieldName: 'balance', aggregate: 'sum' }],
  window: { start: 0, end: 1 },
};

/** Of values that are equal but spelt differently, such as 1.5 and 1.50, a source may show any. */
function comparable(
  { records, matchCount, ...figures },
  { groups: keys, summaries: requests, valueTypes },
) {
  const spelling = ({ fieldName, aggregate }, value) =>
    ['min', 'max', 'median', undefined].includes(aggregate)
      ? identityOf(value, valueTypes[fieldName])
      : value;
  const partOf = ({ summaries, groups }, depth) => ({
    summaries: summaries.map((own, i) =>
      own.map(({ value, per }) => [spelling(requests[i], value), per ?? '']),
    ),
    groups: groups.map((it) => [
      spelling(keys[depth], it.value),
      it.start,
      it.count,
      partOf(it, depth + 1),
    ]),
  });
  return { matchCount, ids: records.map(({ id }) => id).join(), ...partOf(figures, 0) };
}

describe.each(DATABASES)('on %s', (name, open) => {
  let own;
  const sourceOf = (table, more) => createSqlSource({ database: own.database, table, ...more });

  beforeAll(async () => {
    own = await open();
    await own.database.query(
      `create collation natural_en (provider = icu, locale = 'en@colNumeric=yes', deterministic = false)`,
    );
    await fill(own, 'things', COLUMNS, RECORDS);
    await fill(own, 'customer', 'id integer not null, short_name text', CUSTOMERS);
    await fill(
      own,
      'account',
      'id integer not null, customer bigint, currency text, balance numeric(9, 2), legacy text',
      ACCOUNTS,
    );
  }, 120_000);
  afterAll(() => own.close());

  test('records come back exactly, whatever the time zone', async () => {
    expect((await sourceOf('things').query({})).records).toEqual(RECORDS);
  });

  test('memory, HTTP and SQL give equal answers', async () => {
    const [memory, sql] = [
      createRecordFile({ records: RECORDS }),
      sourceOf('things', { collation: 'natural_en' }),
    ];
    const http = createHttpSource(
      await serve(createQueryHandler({ source: memory, fieldNames: FIELDS })),
    );
    await fc.assert(
      fc.asyncProperty(query, async (given) => {
        const expected = comparable(memory.query(given), given);
        expect(comparable(await sql.query(given), given)).toEqual(expected);
        expect(comparable(await http.query(given), given)).toEqual(expected);
      }),
      { seed: Number(process.env.SEED ?? 9), numRuns: Number(process.env.RUNS ?? 300) },
    );
  });

  test('with no collation of ours, text still sorts by the locale', async () => {
    const values = ['Ödman', 'Oakes', 'abel', 'Straße'];
    const { groups } = await sourceOf('things').query({
      criteria: [{ fieldName: 'name', operator: 'IN', values }],
      groups: [{ fieldName: 'name', orderFieldName: 'name', direction: 'asc' }],
      locale: 'en',
    });
    expect(groups.map(({ value }) => value)).toEqual(['abel', 'Oakes', 'Ödman', 'Straße']);
  });

  test('only declared fields can be named', async () => {
    const source = sourceOf('customer', { fields: { 'a "name"': 'short_name' } });
    expect((await source.query({ window: { start: 0, end: 1 } })).records).toEqual([
      { 'a "name"': 'Firm 0' },
    ]);
    for (const fieldName of ['id', '1; drop table customer'])
      await expect(source.query({ sort: [{ fieldName, direction: 'asc' }] })).rejects.toMatchObject(
        { code: 'UNKNOWN_FIELD' },
      );
    await expect(sourceOf('no"such').describe()).rejects.toThrow('no table "no"such"');
  });

  test('pages of tied records never overlap', async () => {
    const table = createTable({
      tableSpec: {
        primaryKeyFieldName: 'id',
        columnSpecs: [{ fieldName: 'id' }, { fieldName: 'balance' }],
      },
      recordSource: sourceOf('account'),
      sortSpec: [{ fieldName: 'balance', direction: 'desc' }],
      maxRecordsPerPage: 500,
    });
    const keys = [];
    for (let page = 0; page < 5; page++) {
      table.goToPage(page);
      await vi.waitFor(() => expect(table.getView().status).toBe('ready'), 30_000);
      keys.push(...table.getView().rows.map(({ key }) => key));
    }
    expect(keys).toEqual(ACCOUNTS.map(({ id }) => id));
  });

  test('an enquiry gives the report that arrays give, and batches its links', async () => {
    const files = await openSqlTables(own.database);
    const links = vi.spyOn(files.customer, 'readByKeys');
    const run = (given) =>
      runEnquiry(parseEnquiry(BALANCES), { files: given, selection: ['LEGACY LT 2.4M'] });
    const { rows } = await run(files);
    expect(rows).toEqual((await run({ ACCOUNT: ACCOUNTS, CUSTOMER: CUSTOMERS })).rows);
    expect([rows.at(-1).cells.SUM, links.mock.calls.length]).toEqual(['120.00', 1]);
  });

  test('a run that is left early gives its connection back', async () => {
    const files = await openSqlTables(own.database);
    for (let i = 0; i < 12; i++)
      for await (const row of await streamEnquiry(parseEnquiry(BALANCES), { files }))
        if (row) break;
    expect((await sourceOf('account').query(TOTAL)).summaries).toEqual([[{ value: '250.00' }]]);
  });

  test('microseconds, infinite dates and nested domains keep their meaning', async () => {
    await own.database.query('create domain price as money');
    await own.database.query('create domain fee as price');
    await own.database
      .query(`create view odd as select id, at::timestamp, day::date, '1.50'::money::fee as fee
      from (values (1, '2025-01-05 10:00:00.0001', 'infinity'), (2, '2025-01-05 10:00:00.0002', null)) as v (id, at, day)`);
    const groups = ['at', 'day'].map((fieldName) => ({
      fieldName,
      orderFieldName: fieldName,
      direction: 'asc',
    }));
    expect(
      await sourceOf('odd').query({ groups, summaries: [{ fieldName: 'fee', aggregate: 'sum' }] }),
    ).toMatchObject({
      summaries: [[{ value: '3.00' }]],
      groups: [
        {
          count: 2,
          groups: [
            { value: 'infinity', start: 0 },
            { value: null, start: 1 },
          ],
        },
      ],
    });
  });

  test('a link to a source whose key is hidden is refused', async () => {
    const hidden = createQueryHandler({ source: sourceOf('customer'), fieldNames: ['short_name'] });
    for (const CUSTOMER of [
      createHttpSource(await serve(hidden)),
      ...(name === 'PGlite' ? [sourceOf('customer', { fields: ['short_name'] })] : []),
    ]) {
      await expect(
        runEnquiry(parseEnquiry(BALANCES), { files: { ACCOUNT: ACCOUNTS, CUSTOMER } }),
      ).rejects.toThrow('key of CUSTOMER is not among');
    }
  });

  if (name === 'PGlite') return;

  test('a stream and its links see one moment', async () => {
    const [run, customers] = [{}, sourceOf('customer')];
    const rename = (to) =>
      own.database.query('update customer set short_name = $1 where id = 1', [to]);
    onTestFinished(() => rename('Firm 1'));
    for await (const batch of sourceOf('account').stream({}, { run })) {
      await rename(`Changed after ${batch.records.length}`);
      expect(await customers.readByKeys(['1'], { run })).toEqual([CUSTOMERS[1]]);
    }
  });

  test.for(['shard', 'coordinator'])(
    'a %s that dies gives an error and no total, until it is back',
    async (which) => {
      const [server, source] = [
        which === 'shard' ? own.shards[1] : own.coordinator,
        sourceOf('account'),
      ];
      const seen = [];
      async function report() {
        const files = { ...(await openSqlTables(own.database)), account: source };
        for await (const row of await streamEnquiry(
          parseEnquiry(
            BALANCES.replace('FIXED.SORT CURRENCY', '').replace('CHANGE CCY', 'CHANGE AMOUNT'),
          ),
          { files },
        )) {
          if (seen.push(row.kind) === 1) await server.kill();
        }
      }
      await expect(report()).rejects.toMatchObject({ code: 'SOURCE_FAILED' });
      expect(seen).not.toContain('break');
      await expect(source.query(TOTAL)).rejects.toMatchObject({ code: 'SOURCE_FAILED' });
      await server.start();
      expect((await source.query(TOTAL)).summaries).toEqual([[{ value: '250.00' }]]);
    },
  );

  commandTest(
    'the command finds tables by name, and never prints the password',
    async ({ cli }) => {
      const { url, password } = own.coordinator;
      cli.write({ 'balances.txt': BALANCES });
      const run = (...flags) => cli.run('run', 'balances.txt', '--format', 'csv', ...flags);
      expect(await run('--database', url)).toMatchObject({
        status: 0,
        errors: '',
        output: expect.stringMatching(/^HOLDER,AMOUNT\r\nFirm 1,0.10.*,125.00\r\n$/s),
      });
      for (const flags of [
        ['--database', url.replace(password, `${password}x`)],
        ['--database', `x${url}`],
        [`--databse=${url}`],
      ]) {
        const { status, output, errors } = await run(...flags);
        expect([status > 0, errors.length > 0, (output + errors).includes(password)]).toEqual([
          true,
          true,
          false,
        ]);
      }
    },
  );
});

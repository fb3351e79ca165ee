import { parseEnquiry, streamEnquiry } from '@tallygrid/core/enquiry';
import { createSqlSource } from '@tallygrid/sql';
import { deepStrictEqual, strictEqual } from 'node:assert';
import pg from 'pg';
import { startServer } from '../../scripts/cluster.js';
import { COUNT, inProcess, median, megabytesInUse, printTable, RUNS, times } from '../measure.js';

const ROWS = COUNT * 10;
const FIGURES = 'select count(*), sum(balance) from accounts';
const BY_AMOUNT = [{ fieldName: 'balance', direction: 'desc' }];
const SEARCH = { search: { text: 'mills', fieldNames: ['name'], caseSensitive: false } };

/** Each page as a query, and by hand as a WHERE and an ORDER BY. */
const PAGES = {
  'first page by amount': [{ sort: BY_AMOUNT }, '', 'balance desc, id', 0],
  'page 2,001 by key': [{}, '', 'id', 100_000],
  'one currency': [
    { sort: BY_AMOUNT, criteria: [{ fieldName: 'currency', operator: 'EQ', values: ['EUR'] }] },
    "where currency = 'EUR'",
    'balance desc, id',
    0,
  ],
  'a search, beside unaccent and ILIKE': [SEARCH, "where unaccent(name) ilike '%mills%'", 'id', 0],
  'a search, beside ILIKE, which minds accents': [SEARCH, "where name ilike '%mills%'", 'id', 0],
};

const DEFINITION = `FILE.NAME ACCOUNTS; FIELD.NAME AMOUNT; OPERATION BALANCE; COLUMN 1
FIELD.NAME SUM; OPERATION TOTAL AMOUNT; COLUMN 1; DISPLAY.BREAK END`.replaceAll('; ', '\n');

async function timeOf(action) {
  const start = performance.now();
  return [await action(), performance.now() - start];
}

async function comparePage(pool, source, [query, where, order, start]) {
  const ours = async () => {
    const { records, matchCount, summaries } = await source.query({
      ...query,
      summaries: [{ fieldName: 'balance', aggregate: 'sum' }],
      window: { start, end: start + 50 },
      locale: 'en',
    });
    return [records.map(({ id }) => id), matchCount, summaries[0][0].value];
  };
  const byHand = async () => {
    const [{ count, sum }] = (await pool.query(`${FIGURES} ${where}`)).rows;
    const { rows } = await pool.query(
      `select * from accounts ${where} order by ${order} limit 50 offset ${start}`,
    );
    return [rows.map(({ id }) => id), Number(count), sum];
  };
  const runs = [];
  for (let i = 0; i < RUNS; i++) runs.push([await timeOf(ours), await timeOf(byHand)]);
  for (const [[answer], [expected]] of runs) deepStrictEqual(answer, expected);
  const [own, hand] = [0, 1].map((side) => median(runs.map((run) => run[side][1])));
  return [own, hand, times(own / hand)];
}

/** Node's memory after each fifth of an enquiry over every row. */
async function memoryOfRun(pool, source) {
  const marks = [];
  let [count, last] = [0, undefined];
  for await (last of await streamEnquiry(parseEnquiry(DEFINITION), {
    files: { ACCOUNTS: source },
  })) {
    if (++count % (ROWS / 5) === 0) marks.push(megabytesInUse());
  }
  strictEqual(last.cells.SUM, (await pool.query(FIGURES)).rows[0].sum);
  return marks;
}

export async function measure() {
  const server = await startServer();
  const pool = new pg.Pool({ connectionString: server.url });
  try {
    await pool.query(`
      create extension unaccent;
      create unlogged table accounts as
      select i as id, (array['Alder', 'Föhre', 'Olmo'])[i % 3 + 1] || ' ' || (array['Mills', 'Café', 'Works', 'Labs', 'Press'])[i % 5 + 1] as name,
        (array['EUR', 'GBP', 'USD', 'CHF'])[i % 4 + 1] as currency, (i::bigint * 7919 % 110000000 / 100.0)::numeric(18, 2) as balance
      from generate_series(1, ${ROWS}) i;
      alter table accounts add primary key (id)`);
    await pool.query('vacuum analyze accounts');
    const source = createSqlSource({ database: pool, table: 'accounts' });
    const pages = [];
    for (const [name, page] of Object.entries(PAGES))
      pages.push([name, ...(await comparePage(pool, source, page))]);
    return {
      pages,
      memory: await memoryOfRun(pool, source),
      version: (await pool.query('show server_version')).rows[0].server_version,
    };
  } finally {
    await pool.end().then(server.remove);
  }
}

export function report() {
  const { pages, memory, version } = inProcess(import.meta.url);
  printTable(
    `A page, its count and its total among ${ROWS.toLocaleString('en')} rows of PostgreSQL ${version}, in milliseconds`,
    ['', 'Tallygrid', 'by hand', 'ours over it'],
    pages,
  );
  printTable(
    "Node's memory during an enquiry over all of them",
    ['rows read', ...memory.map((_, i) => ((i + 1) * ROWS) / 5)],
    [['MB', ...memory]],
  );
}

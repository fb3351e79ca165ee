// Starts a sharded table of synthetic accounts, shows which work reaches the shards, and waits.
import { createSqlSource } from 'tallygrid/sql';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { startCluster } from './cluster.js';

const cluster = await startCluster();
const { coordinator } = cluster;
const pool = new pg.Pool({ connectionString: coordinator.url }).on('error', () => {});
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => cluster.remove().then(() => process.exit()));

await cluster.createTable(
  'accounts',
  'id integer not null, currency text, balance numeric(18, 2)',
  'id',
);
await coordinator.exec(`
  insert into accounts select i, (array['EUR', 'GBP', 'USD'])[i % 3 + 1], i * 37 % 100000 / 100.0 from generate_series(1, 20000) i;
  analyze accounts`);

const sent = [];
const database = new Kysely({
  dialect: new PostgresDialect({ pool }),
  log: ({ query }) => void sent.push(query),
});
await createSqlSource({ database, table: 'accounts', keyFieldName: 'id' }).query({
  criteria: [{ fieldName: 'currency', operator: 'EQ', values: ['EUR'] }],
  search: { text: 'eu', fieldNames: ['currency'], caseSensitive: false },
  sort: [{ fieldName: 'balance', direction: 'desc' }],
  summaries: [{ fieldName: 'balance', aggregate: 'sum' }],
  window: { start: 0, end: 50 },
});
for (const { sql, parameters } of sent.filter((query) => query.sql.includes('"accounts"'))) {
  const { rows } = await pool.query(`explain (verbose, costs off) ${sql}`, parameters);
  const lines = rows.map((row) => row['QUERY PLAN']).filter((line) => !line.includes('Output:'));
  console.log(`${lines.join('\n')}\n`);
}
console.log(
  `The coordinator is at ${coordinator.url}\nCtrl+C stops and deletes all three servers.`,
);

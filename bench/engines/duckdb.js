import { DuckDBInstance } from '@duckdb/node-api';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FIELDS } from '../records.js';
import { PAGE_SIZE } from '../steps.js';

const SEARCH = FIELDS.map((name) => `contains(lower(${name}::text), $1)`).join(' or ');

/** It loads from CSV, and orders only as much as the first page needs. */
export async function open(records) {
  const folder = mkdtempSync(join(tmpdir(), 'tallygrid-bench-'));
  const path = join(folder, 'accounts.csv');
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(path, [FIELDS, ...records.map(Object.values)].join('\n'));
  const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  const ask = async (sql, ...values) => (await connection.runAndReadAll(sql, values)).getRowsJson();
  let order = [];

  async function page(table) {
    const ids = await ask(
      `select id from ${table} order by ${[...order, 'id']} limit ${PAGE_SIZE}`,
    );
    const [[count, total]] = await ask(`select count(*), sum(balance) from ${table}`);
    return { count: Number(count), ids: ids.flat().map(Number), total };
  }

  return {
    async load() {
      await ask(
        `create table accounts as from read_csv($1, types = { balance: 'decimal(18, 2)', date: 'text' })`,
        path,
      );
      return page('accounts');
    },
    sort: (keys) => (
      (order = keys.map(({ fieldName, direction }) => `${fieldName} ${direction}`)),
      page('accounts')
    ),
    async search(text) {
      await ask(
        `create or replace temp table found as select id, name, balance from accounts where ${SEARCH}`,
        text,
      );
      return page('found');
    },
    reset() {},
    group: async (fieldName) => ({
      sums: (
        await ask(`select sum(balance) from accounts group by ${fieldName} order by ${fieldName}`)
      ).flat(),
    }),
  };
}

import { PGlite } from '@electric-sql/pglite';
import { createQueryHandler } from '@tallygrid/core/http';
import { createSqlSource } from '@tallygrid/sql';
import { Hono } from 'hono';

/** An API over synthetic accounts. For your own PostgreSQL, give a pg Pool in place of the PGlite. */
export async function createApp(): Promise<Hono> {
  const database = new PGlite();
  await database.exec(`
    create table accounts (id integer primary key, branch text, opened date, currency text, balance numeric(18, 2), staff boolean);
    insert into accounts
    select i, (array['Bath', 'Leeds', 'Perth', 'Truro', 'York'])[i % 5 + 1], date '2010-01-01' + i * 31 % 5000,
      (array['EUR', 'GBP', 'USD'])[i % 3 + 1], (i * 7919 % 5000000 - 500000) / 100.0, i % 101 = 0
    from generate_series(1, 50500) i`);

  const accounts = createQueryHandler({
    source: createSqlSource({
      database,
      table: 'accounts',
      valueTypes: { branch: 'text', currency: 'text' },
    }),
    fieldNames: ['id', 'branch', 'opened', 'currency', 'balance'],
    // A real one would look at who is asking. Staff accounts are then in no row and no total.
    restrict: () => [{ fieldName: 'staff', operator: 'EQ', values: [false] }],
  });
  return new Hono().all('/api/accounts', (context) => accounts(context.req.raw));
}

import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { startCluster } from '../../../scripts/cluster.js';

async function embedded() {
  // Fourteen hours from UTC, and another date style, would shift or garble any careless date.
  const database = new PGlite();
  await database.exec(`set timezone = 'Etc/GMT-14'; set datestyle = 'German'`);
  return {
    database,
    createTable: (name, columns, key) =>
      database.exec(`create table ${name} (${columns}, primary key (${key}))`),
    close: () => database.close(),
  };
}

async function sharded() {
  const cluster = await startCluster();
  const database = new pg.Pool({
    connectionString: cluster.coordinator.url,
    options: '-c timezone=Etc/GMT-14 -c datestyle=German',
  });
  return { ...cluster, database, close: () => database.end().then(cluster.remove) };
}

/** The cluster needs PostgreSQL on the machine, so it is used only on request. */
export const DATABASES = [
  ['PGlite', embedded],
  ...(process.env.TEST_CLUSTER ? [['two shards', sharded]] : []),
];

export async function fill({ database, createTable }, name, columns, records) {
  await createTable(name, columns, columns.split(' ')[0]);
  await database.query(
    `insert into ${name} select * from json_populate_recordset(null::${name}, $1::text::json)`,
    [JSON.stringify(records)],
  );
}

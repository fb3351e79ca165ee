// A throwaway PostgreSQL coordinator and two shards on loopback, joined by postgres_fdw.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';

const DEBIAN_FOLDER = '/usr/lib/postgresql';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  fsync: 'off',
  jit: 'off',
  work_mem: '64MB',
  dynamic_shared_memory_type: 'mmap',
  enable_partitionwise_aggregate: 'on',
};

function programOf(name) {
  const debian = existsSync(DEBIAN_FOLDER)
    ? readdirSync(DEBIAN_FOLDER).map((version) => join(DEBIAN_FOLDER, version, 'bin'))
    : [];
  const folder = [...process.env.PATH.split(delimiter), ...debian.reverse()].find((it) =>
    existsSync(join(it, 'initdb')),
  );
  if (!folder)
    throw new Error('This needs PostgreSQL 15 or later. Install it, or put initdb on PATH.');
  return join(folder, name);
}

/** PostgreSQL refuses to run as root. */
function owner() {
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** One server in a new folder. `kill` ends it at once, as a crash would, and `remove` also deletes it. */
export async function startServer() {
  const [cwd, password, user] = [
    mkdtempSync(join(tmpdir(), 'tallygrid-pg-')),
    randomUUID(),
    owner(),
  ];
  writeFileSync(join(cwd, 'password'), password);
  if (user.uid)
    for (const path of [cwd, join(cwd, 'password')]) chownSync(path, user.uid, user.gid);
  const flags = [
    '-D',
    'data',
    '-U',
    'postgres',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
    '--pwfile=password',
    '--auth=scram-sha-256',
  ];
  execFileSync(programOf('initdb'), flags, { cwd, ...user });
  const port = await freePort();
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
  let child;

  async function exec(statements) {
    const client = new pg.Client(url).on('error', () => {});
    await client.connect();
    return client.query(statements).finally(() => client.end());
  }

  async function start() {
    const settings = Object.entries({ ...SETTINGS, port }).map(
      ([name, value]) => `--${name}=${value}`,
    );
    child = spawn(programOf('postgres'), ['-D', 'data', ...settings], {
      cwd,
      ...user,
      stdio: 'ignore',
    });
    while (!(await exec('select').catch(() => false))) {
      if (child.exitCode !== null) throw new Error(`PostgreSQL ended with code ${child.exitCode}.`);
      await setTimeout(50);
    }
  }

  async function kill() {
    if (child.kill('SIGQUIT')) await once(child, 'exit');
  }

  await start();
  return {
    url,
    port,
    password,
    exec,
    start,
    kill,
    remove: () => kill().then(() => rmSync(cwd, { recursive: true })),
  };
}

export async function startCluster() {
  const [coordinator, ...shards] = [await startServer(), await startServer(), await startServer()];
  await coordinator.exec('create extension postgres_fdw');
  for (const [i, { port, password }] of shards.entries()) {
    await coordinator.exec(`
      create server shard${i} foreign data wrapper postgres_fdw
        options (host '127.0.0.1', port '${port}', dbname 'postgres', fetch_size '1000', async_capable 'true');
      create user mapping for postgres server shard${i} options (user 'postgres', password '${password}')`);
  }

  /** Makes a table whose records are spread over the shards by a hash of one column. */
  async function createTable(name, columns, hashedColumn) {
    await coordinator.exec(`create table ${name} (${columns}) partition by hash (${hashedColumn})`);
    for (const [i, shard] of shards.entries()) {
      await shard.exec(`create table ${name} (${columns}, primary key (${hashedColumn}))`);
      await coordinator.exec(`
        create foreign table ${name}_${i} partition of ${name} for values with (modulus ${shards.length}, remainder ${i})
          server shard${i} options (table_name '${name}')`);
    }
  }

  return {
    coordinator,
    shards,
    createTable,
    remove: () => Promise.all([coordinator, ...shards].map((it) => it.remove())),
  };
}

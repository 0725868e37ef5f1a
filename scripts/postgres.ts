import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

const exec = promisify(execFile);
const DEBIAN = '/usr/lib/postgresql';

/** Finds a PostgreSQL program, preferring the newest Debian installation to the PATH. */
export function postgresTool(name: string) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    ...(process.env.PATH ?? '').split(':'),
  ];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found)
    throw new Error(
      `PostgreSQL 15 or later is required, but ${name} was not found. Run \`apt-get install postgresql\`.`,
    );
  return found;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  if (typeof address !== 'object' || !address) throw new Error('Failed to find a free port.');
  return address.port;
}

/** Runs one SQL statement directly, bypassing the store, and returns its rows. */
export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase(cluster: string, options = '') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(cluster, `create database ${name} ${options}`);
  return new URL(name, cluster).href;
}

/** Starts a private cluster on loopback. `url` is its default database, and `newDatabase` creates an empty one. */
export async function startPostgres() {
  const [initdb, pgCtl] = [postgresTool('initdb'), postgresTool('pg_ctl')];
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-postgres-'));
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  const password = randomBytes(12).toString('hex');
  writeFileSync(passwordFile, password);

  // PostgreSQL refuses to run as root.
  const lookUpId = async (flag: string) => Number((await exec('id', [flag, 'postgres'])).stdout);
  const owner =
    process.getuid?.() === 0 ? { uid: await lookUpId('-u'), gid: await lookUpId('-g') } : undefined;
  if (owner) for (const path of [folder, passwordFile]) chownSync(path, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder };
  async function control(...args: string[]) {
    await exec(pgCtl, ['-D', data, '-l', join(folder, 'log'), '--wait', ...args], options);
  }

  // English collation differs from byte order, so tests catch any column without an explicit collation.
  const locale = ['-E', 'UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
  const access = ['-U', 'evalguard', '-A', 'scram-sha-256', '--pwfile', passwordFile];
  await exec(initdb, ['-D', data, '--no-sync', ...locale, ...access], options);
  const port = await freePort();
  appendFileSync(
    join(data, 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nfsync = off\nmax_connections = 300\n`,
  );
  await control('start');

  const url = `postgres://evalguard:${password}@127.0.0.1:${port}/postgres`;
  return {
    url,
    dataFolder: data,
    newDatabase: () => createDatabase(url),
    start: () => control('start'),
    /** The mode `immediate` simulates a crash. */
    stop: (mode = 'fast') => control('stop', '-m', mode),
    restart: (mode = 'fast') => control('restart', '-m', mode),
    async destroy() {
      if (existsSync(join(data, 'postmaster.pid'))) await control('stop', '-m', 'immediate');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

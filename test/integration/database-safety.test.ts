import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { copyDatabase } from '../../src/store/db/copy';
import { openDatabase } from '../../src/store/db/open';
import { cliPath, run, start } from '../support/cli';
import { checkout, tempFolder } from '../support/paths';
import { dump, query, startPostgres } from '../support/postgres';
import { onDatabase } from '../support/server';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.destroy());

const released = join(checkout, 'test/released/0.1.0');
const { rows: releasedRows } = JSON.parse(readFileSync(join(released, 'expected.json'), 'utf8'));
const newFile = () => join(tempFolder(), 'evalguard.db');
const refusal = (text) => ({ code: 2, stdout: '', stderr: expect.stringContaining(text) });

function releasedFile() {
  const file = newFile();
  copyFileSync(join(released, 'evalguard.db'), file);
  return file;
}

/** The released file's own table definitions and rows, in PostgreSQL. */
async function releasedPostgres() {
  const [url, file] = [await postgres.newDatabase(), new Sqlite(releasedFile())];
  const client = new pg.Client(url);
  await client.connect();
  for (const table of file.prepare("select name, sql from sqlite_master where type = 'table'").all()) {
    await client.query(table.sql.replace(/without rowid/i, '').replace(/ text\b/gi, ' text collate "C"'));
    for (const row of file.prepare(`select * from ${table.name}`).all()) {
      const values = Object.values(row);
      await client.query(`insert into ${table.name} values (${values.map((_, i) => `$${i + 1}`)})`, values);
    }
  }
  await client.end();
  return url;
}

describe('read commands', () => {
  const COMMANDS = [
    'card gpt2',
    'gate gpt2 --baseline distilgpt2',
    'compare gpt2 distilgpt2',
    'report list',
    'keys list',
  ];
  const withoutTimes = (text) => text.replace(/"(generated|evaluated|decided)_at": "[^"]*"/g, '');

  async function answers(db, execute = run) {
    const all = [];
    for (const command of COMMANDS) {
      const { code, stdout, stderr } = await execute([...command.split(' '), '--db', db, '--json']);
      all.push({ command, code, stdout: withoutTimes(stdout), stderr });
    }
    return all;
  }

  /** A database that a writer has upgraded in place, and its answers. */
  async function upgrade(db) {
    expect(await run(['report', 'delete', 'rp-none', '--db', db])).toMatchObject({ code: 2 });
    const expected = await answers(db);
    expect(expected.filter(({ code, stdout }) => code === 2 || !stdout)).toEqual([]);
    return expected;
  }

  /** Root can write to any file, so it runs the command as another user. */
  function runUnprivileged(args) {
    chmodSync(dirname(cliPath), 0o755);
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
      ...user,
      cwd: '/',
      encoding: 'utf8',
    });
    return { code: status, stdout, stderr };
  }

  test('leave a SQLite file as it is, whether it is old, upgraded or read-only', async () => {
    const [old, upgraded] = [releasedFile(), releasedFile()];
    const expected = await upgrade(upgraded);
    for (const db of [old, upgraded]) {
      const before = readFileSync(db);
      chmodSync(db, 0o444);
      chmodSync(dirname(db), 0o555);
      const files = readdirSync(dirname(db));
      const backups = tempFolder();
      chmodSync(backups, 0o777);
      const readOnly = await answers(db, runUnprivileged);
      const copy = runUnprivileged(['db', 'copy', db, join(backups, 'copy.db'), '--json']);
      chmodSync(dirname(db), 0o755);
      chmodSync(db, 0o644);
      expect(readOnly).toEqual(expected);
      expect(JSON.parse(copy.stdout)).toMatchObject(releasedRows);
      expect([readdirSync(dirname(db)), readdirSync(backups)]).toEqual([files, ['copy.db']]);
      expect(await answers(db)).toEqual(expected);
      expect(readFileSync(db).equals(before)).toBe(true);
    }
  });

  test('leave a PostgreSQL database as it is, and need only SELECT', async () => {
    const [old, upgraded] = [await releasedPostgres(), await releasedPostgres()];
    const expected = await upgrade(upgraded);
    await query(
      old,
      "create user reader password 'reader'; alter user reader set default_transaction_read_only = on",
    );
    for (const db of [old, upgraded]) {
      await query(db, 'grant select on all tables in schema public to reader');
      const before = await dump(db);
      for (const url of [db, db.replace(/\/\/.*@/, '//reader:reader@')]) {
        expect(await answers(url)).toEqual(expected);
        expect(await copyDatabase(url, newFile())).toMatchObject(releasedRows);
      }
      expect(await dump(db)).toBe(before);
    }
  });

  test('create no tables in an empty database', async () => {
    const [file, url] = [newFile(), await postgres.newDatabase()];
    writeFileSync(file, '');
    const before = await dump(url);
    for (const db of [file, url])
      expect(await answers(db)).toMatchObject(COMMANDS.map(() => refusal('no EvalGuard tables')));
    expect([statSync(file).size, await dump(url)]).toEqual([0, before]);
  });
});

test.each(['evals', 'Model Evals'])(
  'tables in the schema %s are found with the fix that the error gives',
  async (schema) => {
    const [db, to] = [await releasedPostgres(), newFile()];
    await query(db, `alter schema public rename to "${schema}"; create schema public`);
    const before = await dump(db);
    const refused = await run(['db', 'copy', db, to]);
    expect(refused).toEqual(refusal(`in the schema "${schema}"`));
    expect(readdirSync(dirname(to))).toEqual([]);
    const [parameter] = /options=\S+/.exec(refused.stderr);
    expect(await copyDatabase(`${db}?${parameter}`, to)).toMatchObject(releasedRows);
    expect(await dump(db)).toBe(before);
  },
);

describe("another application's schema_version", () => {
  const TABLES = [
    'create table schema_version (version integer not null)',
    'create table schema_version (version integer not null); insert into schema_version values (1)',
    "create table schema_version (version text, script text); insert into schema_version values ('1.2', 'a.sql')",
  ];

  test.each(TABLES)('is not touched after: %s', async (statements) => {
    const [url, file] = [await postgres.newDatabase(), newFile()];
    await query(url, statements);
    new Sqlite(file).exec(statements);
    const before = [await dump(url), readFileSync(file)];
    for (const db of [url, file]) {
      await expect(openDatabase(db)).rejects.toThrow('another application');
      await expect(copyDatabase(releasedFile(), db)).rejects.toThrow('another application');
      await expect(copyDatabase(db, newFile())).rejects.toThrow(/another application|no EvalGuard tables/);
    }
    expect([await dump(url), readFileSync(file)]).toEqual(before);
  });

  test('can be later on the search path, but not earlier', async () => {
    const url = await postgres.newDatabase();
    await query(url, `${TABLES[1]}; create schema evalguard`);
    const onPath = (path) => `${url}?options=-csearch_path%3D${path}`;
    expect(await copyDatabase(releasedFile(), onPath('evalguard,public'))).toMatchObject(releasedRows);
    await expect(openDatabase(onPath('public,evalguard'))).rejects.toThrow('another application');
    expect(await query(url, 'select * from public.schema_version')).toEqual([{ version: 1 }]);
  });
});

describe('a copy that is killed', () => {
  /** Kills a copy while it waits to read its last table, after it has written the others. */
  async function killCopy(to) {
    const from = await postgres.newDatabase();
    await copyDatabase(releasedFile(), from);
    const blocker = new pg.Client(from);
    await blocker.connect();
    await blocker.query('begin; lock table idempotency');
    const { child, exited } = start(['db', 'copy', from, to], {});
    await vi.waitFor(
      async () => expect(await query(from, 'select 1 from pg_locks where not granted')).toHaveLength(1),
      60_000,
    );
    child.kill('SIGKILL');
    expect(await exited).toBeNull();
    await blocker.end();
    return from;
  }

  async function expectNoDatabase(db) {
    for (const args of [
      ['report', 'list', '--db', db],
      ['db', 'copy', db, newFile()],
    ])
      expect(await run(args)).toEqual(refusal('no EvalGuard tables'));
  }

  test('leaves no SQLite file under its name', async () => {
    const to = newFile();
    const from = await killCopy(to);
    expect(existsSync(to)).toBe(false);
    await expectNoDatabase(
      join(
        dirname(to),
        readdirSync(dirname(to)).find((name) => name.endsWith('.partial')),
      ),
    );
    expect(await copyDatabase(from, to)).toMatchObject(releasedRows);
  });

  test.each([
    ['PostgreSQL', () => postgres.newDatabase()],
    ['an empty file', () => join(tempFolder({ 'empty.db': '' }), 'empty.db')],
  ])('leaves no tables in %s', async (_, newTarget) => {
    const to = await newTarget();
    const from = await killCopy(to);
    await expectNoDatabase(to);
    expect(await copyDatabase(from, to)).toMatchObject(releasedRows);
  });
});

test('a restore ignores the log that a deleted database left', async () => {
  const [crashed, to] = [newFile(), newFile()];
  await onDatabase(crashed, async () => copyFileSync(`${crashed}-wal`, `${to}-wal`));
  await copyDatabase(releasedFile(), to);
  const { rows } = await onDatabase(to, (db) => sql`select count(*) as reports from reports`.execute(db));
  expect(rows).toEqual([{ reports: releasedRows.reports }]);
});

test('a certificate that is not trusted is reported with sslrootcert, which fixes it', async () => {
  const server = await startPostgres();
  onTestFinished(() => server.destroy());
  const [key, certificate] = ['server.key', 'server.crt'].map((name) => join(server.dataFolder, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'pipe' });
  const { uid, gid } = statSync(server.dataFolder);
  chownSync(key, uid, gid);
  await query(server.url, 'alter system set ssl = on');
  await server.restart();

  const byAddress = `${server.url}?sslmode=require`;
  const byName = byAddress.replace('127.0.0.1', 'localhost');
  const copyTo = (url) => run(['db', 'copy', releasedFile(), url]);
  expect(await copyTo(byName)).toEqual(refusal('Add &sslrootcert='));
  expect(await copyTo(`${byName}&sslrootcert=${certificate}`)).toMatchObject({ code: 0 });
});

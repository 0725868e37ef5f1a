import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';
import { startServer, storedBytes } from '../support/server';

const keys = (line, options) => run(['keys', ...line.split(' ')], options);

it('makes the first key in a new database, which then manages keys over HTTP', async () => {
  const cwd = tempFolder();
  const db = join(cwd, 'new.db');
  const first = await keys('create --db new.db --name boss --scopes admin', { cwd });
  expect(first).toMatchObject({ code: 0, stdout: expect.stringMatching(/^eg_live_\w{32}\n$/) });
  expect(first.stderr).toContain('cannot be shown again');
  const key = first.stdout.trim();
  expect(await storedBytes(db)).not.toContain(key.slice(8));

  const { url } = await startServer({ db });
  expect((await keys(`list --url ${url}`)).code).toBe(2);
  const remote = (line) => keys(`${line} --url ${url}`, { env: { EVALGUARD_API_KEY: key } });
  const flags = '--service-id shop --environment test --expires-in-days 3 --rate-limit-per-hour 20';
  const { key_info } = JSON.parse(
    (await remote(`create ${flags} --allowed-ips ::1,127.0.0.1 --json`)).stdout,
  );
  expect(key_info).toMatchObject({
    service_id: 'shop',
    expires_at: expect.any(String),
    rate_limit_per_hour: 20,
    allowed_ips: ['::1', '127.0.0.1'],
  });
  const rotated = await remote(`rotate ${key_info.key_id}`);
  expect(rotated.stdout).toMatch(/^eg_test_\w{32}\n$/);
  const [id] = /[\da-f-]{36}/.exec(rotated.stderr);
  expect((await keys(`revoke ${id} --db new.db`, { cwd })).stdout).toMatch(/default.* is revoked/);
  expect((await remote('list')).stdout).toMatch(
    /^ID.*\n(.*shop +read +revoked.*\n){2}.*boss.*admin +active.*\n$/,
  );
  expect(JSON.parse((await remote('list --active-only --json')).stdout).keys).toMatchObject([
    { name: 'boss' },
  ]);
}, 60_000);

it.each([
  ['create', /Pass --url or --db/],
  ['list --db missing.db', /no database at missing.db/],
  ['create --db new.db --allowed-ips 10.1', /allowed_ips\[0\].*CIDR/],
  ['create --db new.db --environment prod', /environment.*production/],
  ['create --db new.db --allowed-ips ,', /--allowed-ips has no address/],
])('refuses `keys %s`', async (line, why) => {
  const result = await keys(line, { cwd: tempFolder() });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(why) });
});

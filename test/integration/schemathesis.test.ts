import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import { operationIds } from '../../api-models/typescript/routes';
import { serve } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';
import { startPostgres } from '../support/postgres';
import { pythonWith } from '../support/python';

const SECRET = 'a-static-secret-for-this-test-alone-0123456789';
/** Without a wallet, the sign-in routes are off. */
const WALLET = { address: `0x${'1'.repeat(40)}`, scopes: ['read'] };
const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_headers_conformance',
  'response_schema_conformance',
];

async function newDatabase(kind) {
  if (kind === 'SQLite') return join(tempFolder(), 'evalguard.db');
  const postgres = await startPostgres();
  onTestFinished(() => postgres.destroy());
  return postgres.newDatabase();
}

/** Runs schemathesis against the spec that the server at `url` serves, and returns every response. */
async function schemathesis(url) {
  const program = join(dirname(await pythonWith('schemathesis')), 'schemathesis');
  const cwd = tempFolder();
  const args = [
    ['run', `${url}/openapi.json`],
    // Override the spec's own server URL, which must not receive any request.
    ['--url', url, '--max-redirects', '0'],
    ['--header', `Authorization: Bearer ${SECRET}`, '--generation-with-security-parameters', 'false'],
    ['--checks', CHECKS.join(',')],
    // Limit the run by count, because a time limit would make the cases depend on the machine.
    ['--seed', '1', '--max-examples', '20', '--generation-database', 'none', '--no-shrink'],
    ['--suppress-health-check', 'all', '--no-color', '--report-har-path', 'replies.har'],
  ].flat();
  const { error, output } = await new Promise((resolve) => {
    const child = execFile(program, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    );
    onTestFinished(() => void child.kill());
  });
  expect(error?.code, output).toBeUndefined();
  expect(error).toBeNull();
  return JSON.parse(readFileSync(join(cwd, 'replies.har'), 'utf8')).log.entries;
}

test.each(['SQLite', 'PostgreSQL'])(
  'on %s, generated requests get no 5xx and no response that violates the spec',
  async (kind) => {
    const server = await serve(['-r', exampleCatalog, '--db', await newDatabase(kind)], {
      env: {
        AUTH_API_SECRET: SECRET,
        AUTH_WALLETS_JSON: JSON.stringify([WALLET]),
        EVALGUARD_PUBLIC_URL: 'http://localhost',
      },
    });
    onTestFailed(() => console.error(server.stderr().replace(/^.*"level":"info".*\n/gm, '')));
    const entries = await schemathesis(server.url);

    // A run whose requests were all rejected by authentication would also conform, so rule that out.
    const count = (...statuses) =>
      entries.filter(({ response }) => statuses.includes(response.status)).length;
    expect(operationIds.filter((id) => !server.stderr().includes(`"route":"${id}"`))).toEqual([]);
    expect(count(200, 201, 204)).toBeGreaterThan(entries.length / 10);
    expect(count(401, 403, 429)).toBeLessThan(entries.length / 10);
    expect(await server.stop()).toBe(0);
  },
);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';

// Fails the import of a dependency as if it were not installed, and of any chunk that has Hono or Kysely bundled.
const HOOKS = `
export function resolve(specifier, context, next) {
  if (/^(axios|libsql)$/.test(specifier)) throw new Error('blocked: ' + specifier);
  return next(specifier, context);
}
export async function load(url, context, next) {
  const module = await next(url, context);
  const bundled = /node_modules.(hono|kysely)\\b/.exec(String(module.source));
  if (bundled) throw new Error('blocked: ' + bundled[1]);
  return module;
}`;

// Logs each file that is read whole.
const REGISTER = `
import fs from 'node:fs';
import { register, syncBuiltinESMExports } from 'node:module';
register('./hooks.mjs', import.meta.url);
const read = fs.readFileSync;
fs.readFileSync = (file, ...rest) => (fs.appendFileSync('reads.log', file + '\\n'), read(file, ...rest));
syncBuiltinESMExports();`;

const report = (value) => ({
  model_name: 'acme/chat',
  results: [{ task: 't', metric: 'acc', value, n: 100 }],
});

async function runRestricted(line) {
  const cwd = tempFolder({
    'hooks.mjs': HOOKS,
    'register.mjs': REGISTER,
    'reads.log': '',
    'old/a.json': report(0.5),
    'b.json': report(0.7),
    'spec.yaml': 'primary_metric: { name: acc, direction: higher_is_better, threshold: 0.9 }',
  });
  const args = line.split(' ').map((arg) => (arg === 'CATALOG' ? exampleCatalog : arg));
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(cwd, 'register.mjs'))}` };
  const outcome = await run(args, { cwd, env });
  const reads = readFileSync(join(cwd, 'reads.log'), 'utf8').split('\n');
  return { ...outcome, reads: reads.filter((file) => /\.(json|yaml)$/.test(file)) };
}

test.each([
  ['card b.json --policy starter', 0],
  ['gate b.json --baseline old --spec spec.yaml', 1],
  ['compare old b.json', 0],
  ['report show b.json', 0],
  ['card gpt2 -r CATALOG', 0],
  ['gate gpt2 --baseline distilgpt2 --spec release -r CATALOG', 1],
  ['leaderboard -r CATALOG', 0],
  ['history gpt2 -r CATALOG', 0],
  ['report list -r CATALOG', 0],
])('`%s` loads no HTTP or database library, and reads each file once', async (line, expected) => {
  const { code, stdout, stderr, reads } = await runRestricted(line);
  expect({ code, stderr }).toEqual({ code: expected, stderr: '' });
  expect(stdout).not.toBe('');
  expect(reads).not.toEqual([]);
  expect(reads).toEqual([...new Set(reads)]);
});

test.each([
  ['report push b.json --db new.db', 'blocked: axios'],
  ['card chat --db b.json', 'blocked: kysely'],
])('`%s` does need one', async (line, message) => {
  expect((await runRestricted(line)).stderr).toContain(message);
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOfCheckout, filesIn } from '../integration/generate-support';
import { run } from '../support/cli';
import { tempFolder, writeFiles } from '../support/paths';

const refusal = (text) => ({ code: 2, stdout: '', stderr: expect.stringContaining(text) });

test.each(['gen', 'validate', 'clean'])('api %s needs a checkout', async (command) => {
  expect(await run(['api', command], { cwd: tempFolder() })).toEqual(refusal('only in a checkout'));
});

test.each([
  [['gen', '-t', 'ruby'], 'js, java, python, both, all'],
  [['clean', '-s', '../src'], 'Set -s to one of: v1'],
  [['validate'], 'Run `npm run generate -- -t js -s v1`'],
])('api %j says what to do, with nothing generated', async (args, cure) => {
  const cwd = copyOfCheckout({ withGenerator: false });
  rmSync(join(cwd, 'api-models'), { recursive: true });
  expect(await run(['api', ...args], { cwd })).toEqual(refusal(cure));
});

test('a checkout without its tools asks for npm ci', async () => {
  const cwd = copyOfCheckout({ withGenerator: false });
  rmSync(join(cwd, 'node_modules'));
  expect(await run(['api', 'gen'], { cwd })).toEqual(refusal('npm ci'));
});

test('clean removes only what is not committed, from any folder of the checkout', async () => {
  const copy = copyOfCheckout({ withGenerator: false });
  const cwd = join(copy, 'api-models');
  rmSync(cwd, { recursive: true });
  const committed = {
    'typescript/routes.ts': 'a',
    'java/pom.xml': 'b',
    'python/pyproject.toml': 'c',
    'public-names.txt': 'd',
  };
  const python = { 'python/evalguard_client/__init__.py': 'e' };
  writeFiles(cwd, { ...committed, ...python, 'java/src/A.java': 'f', 'java/target/a.jar': 'g' });

  expect(await run(['api', 'clean', '-t', 'both'], { cwd })).toMatchObject({ code: 0 });
  expect(filesIn(cwd)).toEqual({ ...committed, ...python });
  expect(await run(['api', 'clean'], { cwd })).toMatchObject({ code: 0 });
  expect(filesIn(cwd)).toEqual(committed);
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OPERATOR_SECRET } from '../../scripts/examples/credentials';
import { startGuardedServer } from '../contract/guarded-server';
import { codeBlocks } from '../docs/markdown';
import { run } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';
import { pythonWith } from '../support/python';
import { startServer } from '../support/server';
import { copyOfCheckout } from './generate-support';
import { exec, expectTour } from './generated-client-tour';
import { expectModels } from './generated-models';

const script = (name) => join(import.meta.dirname, name);

async function expectRequests(python, env) {
  const { url } = await startServer({ root: exampleCatalog });
  const { stderr } = await exec(python, [script('python_requests.py'), url], {
    env: { ...process.env, ...env },
  });
  expect(stderr).toMatch(/^Ran [1-9]/m);
}

/** Runs the samples of the manual's page as one program, and checks the output that their comments promise. */
async function expectManual(python, env) {
  const { url } = await startGuardedServer({ root: exampleCatalog });
  const program = codeBlocks('docs/python.md')
    .filter(({ language }) => language === 'python')
    .map(({ source }) => source.replaceAll('http://localhost:8080/v1', url))
    .join('\n');
  const results = [{ task: 'world_facts', metric: 'acc', value: 0.8, n: 400 }];
  const cwd = tempFolder({ 'manual.py': program, 'results.json': JSON.stringify({ results }) });
  const { stdout } = await exec(python, ['manual.py'], {
    cwd,
    env: { ...process.env, ...env, EVALGUARD_API_KEY: OPERATOR_SECRET },
  });
  const promised = [...program.matchAll(/print\(.*\) {2}# (.*)/g)].map(([, output]) => output);
  expect(promised).not.toEqual([]);
  expect(stdout.trim().split(/\r?\n/)).toEqual(promised);
}

test('the Python client installs, keeps every field, rejects typos, and works as its manual says', async () => {
  const cwd = copyOfCheckout();
  expect(await run(['api', 'gen', '-t', 'python'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  expect(await run(['api', 'validate', '-t', 'python'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  // The oldest pydantic and urllib3 that the package allows; `validate` used the newest.
  const oldest = await pythonWith('client');
  const site = join(cwd, 'site-packages');
  await exec(oldest, ['-m', 'pip', 'install', '--no-deps', '--target', site, join(cwd, 'api-models/python')]);

  for (const [python, env] of [
    [oldest, { PYTHONPATH: site }],
    [join(cwd, '.cache/python-client/bin/python'), {}],
  ]) {
    await expectTour(python, [script('python_tour.py')], { unknownImpact: 'catastrophic', env });
    await expectModels(python, [script('python_models.py')], { env });
    await expectRequests(python, env);
    await expectManual(python, env);
  }
});

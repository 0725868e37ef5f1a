import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { pythonWith } from '../support/python';
import { copyOfCheckout } from './generate-support';
import { exec, expectTour } from './generated-client-tour';

test('the Python client installs, and works against a real server and a newer one', async () => {
  const cwd = copyOfCheckout();
  expect(await run(['api', 'gen', '-t', 'python'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  expect(await run(['api', 'validate', '-t', 'python'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  // The oldest pydantic and urllib3 that the package allows; `validate` used the newest.
  const python = await pythonWith('client');
  const site = join(cwd, 'site-packages');
  await exec(python, ['-m', 'pip', 'install', '--no-deps', '--target', site, join(cwd, 'api-models/python')]);
  const tour = [join(import.meta.dirname, 'python_tour.py')];
  const unknownImpact = 'catastrophic';
  await expectTour(python, tour, { unknownImpact, env: { PYTHONPATH: site } });
  const { newer } = await expectTour(join(cwd, '.cache/python-client/bin/python'), tour, { unknownImpact });
  expect(newer.added).toEqual({ later: true });
});

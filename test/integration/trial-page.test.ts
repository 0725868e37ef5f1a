import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { openBrowser } from '../support/browser';
import { run, serve, start } from '../support/cli';
import { startModelStub } from '../support/model-stub';
import { MARKUP } from '../support/pages';
import { tempFolder } from '../support/paths';
import { PNG, step, trace } from '../support/traces';

const SECRET = 'a-secret-for-the-tests-of-the-trial-page';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" class="injected" onload="alert(1)"/>';

test('a signed-in reader explores a judged trace and the artifacts of a job, and markup stays text', async () => {
  const marked = trace(MARKUP);
  marked.substeps.push({ ...step(MARKUP, MARKUP, { [MARKUP]: MARKUP }), metadata_expand: { more: MARKUP } });
  const cwd = tempFolder({
    'traces.json': [marked, { step_type: 'ROOT_STEP' }],
    'criteria.json': { criteria: [{ label: 'relevant', question: 'Is it relevant?' }] },
    'job/a/result.json': {
      trial_name: 'a',
      task_name: 'draw',
      agent_info: { name: 'bot', model_info: { name: 'acme/m' } },
    },
    'job/a/artifacts/chart.png': PNG,
    'job/a/artifacts/drawing.svg': SVG,
    [`job/a/artifacts/${MARKUP}`]: MARKUP,
  });
  const stub = await startModelStub(() => JSON.stringify({ reasoning: MARKUP, verdict: 'YES' }));
  const evalguard = (command, ...args) => run([...command.split(' '), ...args, '--db', 'trials.db'], { cwd });
  const judged = await evalguard(
    'judge traces.json --model acme/m --criteria criteria.json --step-type doc_retrieval --push --with-text --judge referee --judge-base-url',
    stub.url,
  );
  expect(judged.stderr).toContain('Trace 2 cannot be read');
  expect((await evalguard('report push job --with-artifacts')).stdout).toContain('with 3 artifacts');

  const { url } = await serve(['--db', 'trials.db'], {
    cwd,
    env: { AUTH_API_SECRET: SECRET, AUTH_REQUIRED: 'true' },
  });
  const trials = await new EvalGuard({ baseUrl: url, apiKey: SECRET }).trials.list().toArray();
  const pageOf = (isWanted) => new URL(`/trials/${trials.find(isWanted)?.id}`, url).href;
  const job = pageOf(({ name }) => name === 'a');
  expect((await fetch(`${job}/artifact?path=artifacts/chart.png`)).status).toBe(401);
  const { page, errors, refused } = await openBrowser(job, {
    httpCredentials: { username: '', password: SECRET },
  });
  async function expectSafeAndAccessible() {
    await page
      .locator('details')
      .evaluateAll((all) => all.map((details) => details.setAttribute('open', '')));
    expect(await page.locator('.injected').count()).toBe(0);
    expect(await page.locator('main').innerText()).toContain(MARKUP);
    expect((await page.evaluate(`${axe.source}; axe.run({ preload: false })`)).violations).toEqual([]);
  }

  await expectSafeAndAccessible();
  await expect.poll(() => page.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(1);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel('Download artifacts/drawing.svg').click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'drawing.svg',
    SVG,
  ]);

  await page.goto(pageOf(({ ratings }) => ratings.length > 0));
  await expectSafeAndAccessible();
  expect(await page.locator('summary', { hasText: /DOC_RETRIEVAL\s+relevant: YES/ }).count()).toBe(2);
  await page.getByText('3. RESEARCH').click();
  expect(await page.getByText('Peru is a country.').isVisible()).toBe(false);
  await page.getByLabel('Step type').fill(MARKUP);
  await page.getByLabel('Step type').press('Enter');
  await page.getByText('1 step has').waitFor();
  await expectSafeAndAccessible();
  expect([errors, refused]).toEqual([[], []]);
});

test('view shows the artifacts of a job on request', async () => {
  const cwd = tempFolder({
    'job/a/result.json': { trial_name: 'a', task_name: 'draw', agent_info: { name: 'bot' } },
    'job/a/artifacts/notes.txt': 'I drew it.',
  });
  const { output, child, exited } = start(['view', 'job', '--with-artifacts', '--json'], { cwd });
  await expect.poll(() => output.stdout, { timeout: 30_000 }).toContain('}');
  const { origin } = new URL(JSON.parse(output.stdout).url);
  const [{ id }] = (await new EvalGuard({ baseUrl: `${origin}/v1` }).trials.list()).items;
  expect(await (await fetch(`${origin}/trials/${id}`)).text()).toContain('I drew it.');
  child.kill();
  await exited;
});

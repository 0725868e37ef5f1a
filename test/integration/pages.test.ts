import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { EvalGuard } from '../../src/index';
import { openBrowser } from '../support/browser';
import { run, serve } from '../support/cli';
import { MARKUP, storeMarkup } from '../support/pages';
import { corpus, describeCorpus, exampleCatalog, tempFolder } from '../support/paths';

/** Expands all `<details>`, and returns serious axe-core violations and any horizontal overflow. */
async function findPageProblems(page) {
  await page.locator('details').evaluateAll((all) => all.map((details) => details.setAttribute('open', '')));
  const { violations } = await page.evaluate(`${axe.source}; axe.run({ preload: false })`);
  const isTooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth');
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  return [
    ...serious.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`),
    ...(isTooWide ? [`${page.url()} is too wide`] : []),
  ];
}

const start = async (...args) =>
  (await serve([...args, '--db', join(tempFolder(), 'pages.db')], { cwd: tempFolder() })).url;

test.each([
  ['light', 1280],
  ['dark', 375],
])(
  'a reader goes from the models to a card, a comparison and a trajectory: %s, %d px',
  async (colorScheme, width) => {
    const url = new URL('/', await start('-r', exampleCatalog)).href;
    const { page, errors, refused } = await openBrowser(url, {
      colorScheme,
      viewport: { width, height: 800 },
    });
    async function expectPage(text) {
      await page.locator('main', { hasText: text }).waitFor();
      expect(await findPageProblems(page)).toEqual([]);
    }
    const follow = (name, within = 'main') =>
      page.locator(within).getByRole('link', { name }).first().press('Enter');

    await expectPage('distilbert/distilgpt2');
    await follow('openai-community/gpt2');
    await expectPage(/Worst impact\s*high\s*Under the policy default/);
    await page.getByLabel('Policy').selectOption('strict');
    await page.getByRole('button', { name: 'Switch' }).press('Enter');
    await expectPage(/Worst impact\s*severe\s*Under the policy strict/);
    await follow('Compare');
    await page.getByLabel('Baseline').fill('distilgpt2');
    await page.getByLabel('Baseline').press('Enter');
    await expectPage('against the baseline distilbert/distilgpt2');
    await follow('Leaderboard', 'header');
    await expectPage('Measured');
    await follow('Models', 'header');
    await follow('example/illustrative-agent');
    await follow(/^rp-/);
    await expectPage('Trials');
    await follow('How many metres');
    await expectPage('Calls calculate');
    expect([errors, refused]).toEqual([[], []]);
  },
);

describeCorpus('two Inspect runs', () => {
  test.each([
    ['light', 1280],
    ['dark', 375],
  ])(
    'a reader goes from a failed comparison to a regressed example and its transcript: %s, %d px',
    async (colorScheme, width) => {
      const runs = ['basic-b', 'basic-a'].map((name) => join(corpus, 'tools/inspect', name));
      const { url } = await serve(runs, { cwd: tempFolder() }, 'view');
      const { page, errors, refused } = await openBrowser(url, {
        colorScheme,
        viewport: { width, height: 800 },
      });
      async function expectPage(text) {
        await page.locator('main', { hasText: text }).waitFor();
        expect(await findPageProblems(page)).toEqual([]);
      }
      const follow = (name, within = 'main') =>
        page.locator(within).getByRole('link', { name }).first().press('Enter');

      await expectPage(/\d worse.*Slices/s);
      await follow('Check as a gate');
      await expectPage('Gate: fail');
      await follow('See the comparison');
      await expectPage('against the baseline');
      await follow(/regressed, \d+ improved/);
      await expectPage('Examples side by side');
      await follow(/^\d+ regressed$/);
      await page.locator('[aria-current]', { hasText: 'regressed' }).waitFor();
      const example = page.locator('article').first();
      const texts = await example.locator('pre').allTextContents();
      const [question, , baselineAnswer, candidateAnswer] = texts;
      expect(candidateAnswer).not.toBe(baselineAnswer);
      await example.getByRole('link', { name: 'Transcript' }).last().press('Enter');
      await page.waitForURL(/\/trials\//);
      await expectPage(question);
      await expectPage(candidateAnswer);

      await follow('Reports', 'header');
      await expectPage('Compare the selected reports');
      await follow(/^rp-/);
      await expectPage('Weakest first');
      await follow('Examples');
      await page.getByLabel('Slice').selectOption({ index: 1 });
      await page.getByRole('button', { name: 'Show' }).press('Enter');
      await page.waitForURL(/slice=/);
      await expectPage('Target');
      expect([errors, refused]).toEqual([[], []]);
    },
  );
});

test('markup in every field is escaped', async () => {
  const baseUrl = await start();
  const paths = await storeMarkup(new EvalGuard({ baseUrl }));
  const { page, errors, refused } = await openBrowser(new URL('/', baseUrl).href);
  for (const path of paths) {
    await page.goto(new URL(path, baseUrl).href);
    expect(await findPageProblems(page)).toEqual([]);
    expect(await page.locator('main').textContent(), path).toContain(MARKUP);
    expect(
      await page.locator('.injected, [onload], script, img, a:not([href^="/"], [href^="https://"])').count(),
      path,
    ).toBe(0);
  }
  expect([errors, refused]).toEqual([[], []]);
});

test.each([
  [['card', 'gpt2'], 'Swap and compare'],
  [['compare', 'distilgpt2', 'gpt2'], 'Examples that flipped'],
  [['gate', 'gpt2', '--spec', 'release'], 'Gate: fail'],
])('%j as HTML is a self-contained file', async (args, text) => {
  const { stdout } = await run([...args, '-r', exampleCatalog, '--format', 'html']);
  const { page, errors, refused } = await openBrowser(
    pathToFileURL(join(tempFolder({ 'page.html': stdout }), 'page.html')).href,
  );
  expect(await page.locator('main').textContent()).toContain(text);
  expect([await findPageProblems(page), errors, refused]).toEqual([[], [], []]);
  expect(stdout).not.toContain('href="/');
});

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildManual } from '../../scripts/docs/manual';
import { openBrowser } from '../support/browser';
import { checkout, tempFolder } from '../support/paths';

const site = mkdtempSync(join(tmpdir(), 'evalguard-site-'));
const build = (folder) =>
  spawnSync('npm', ['run', 'docs', '--', folder], { cwd: checkout, encoding: 'utf8' });
const folderUrl = (path) => pathToFileURL(join(site, path)).href;

beforeAll(() => {
  const { status, stderr } = build(site);
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('[warning]');
});
afterAll(() => rmSync(site, { recursive: true, force: true }));

/** Serves the site under a sub-path, and nothing outside it. */
async function servedUrl(path) {
  const types = {
    '.html': 'text/html',
    '.css': 'text/css',
    '.js': 'text/javascript',
    '.svg': 'image/svg+xml',
  };
  const server = createServer(({ url }, reply) => {
    const name = /^\/team\/docs\/([^?]+)/.exec(url)?.[1];
    if (!name || !existsSync(join(site, name))) return reply.writeHead(404).end();
    reply
      .writeHead(200, { 'content-type': types[extname(name)] ?? 'text/plain' })
      .end(readFileSync(join(site, name)));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/team/docs/${path}`;
}

/** Finds a site's broken links and assets. `<use>` is skipped, because a script provides its icons. */
function brokenLinks(folder) {
  const values = (html, names) =>
    [...html.matchAll(new RegExp(`<(?!use )[a-z][^<>]*? (?:${names})="([^"]*)"`, 'g'))].map(
      ([, value]) => value,
    );
  const pages = new Map(
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => {
        const html = readFileSync(join(folder, file), 'utf8');
        return [join(folder, file), { links: values(html, 'href|src'), ids: values(html, 'id') }];
      }),
  );
  return [...pages].flatMap(([page, { links }]) =>
    links
      .filter((link) => {
        const url = new URL(link, pathToFileURL(page));
        if (url.protocol !== 'file:') return false;
        const file = fileURLToPath(url);
        if (!file.startsWith(folder) || !existsSync(file)) return true;
        return (
          url.hash !== '' && pages.get(file)?.ids.includes(decodeURIComponent(url.hash.slice(1))) === false
        );
      })
      .map((link) => `${page.slice(folder.length + 1)}: ${link}`),
  );
}

async function openFirstResult(page, query) {
  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search the docs' }).fill(query);
  await page.locator('#site-results').getByRole('option').first().waitFor();
  await page.keyboard.press('Enter');
}

const heading = (page, name) => page.getByRole('heading', { name }).first();

test.each([
  ['from a folder', folderUrl],
  ['under a sub-path', servedUrl],
])('%s, one search leads to an operation, an SDK name and a section of the manual', async (_, toUrl) => {
  const { page, errors, refused } = await openBrowser(await toUrl('index.html'));

  await openFirstResult(page, 'listModelCards');
  await page.waitForURL(/api\/index\.html#.*listModelCards$/);
  await page.waitForFunction(() => {
    const top = document.getElementById('operation/listModelCards')?.getBoundingClientRect().top;
    return top > 0 && top < 200;
  });
  expect(await page.locator('[id="operation/listModelCards"]').innerText()).toContain('curl');

  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'SDK' }).click();
  await heading(page, 'SDK reference').waitFor();
  await page.waitForLoadState();
  await openFirstResult(page, 'refreshingToken');
  await heading(page, 'Function refreshingToken').waitFor();
  await page.waitForLoadState();
  await openFirstResult(page, 'retries');
  await page.waitForURL(/manual\/sdk\.html#retries$/);

  expect({ errors, refused }).toEqual({ errors: [], refused: [] });
});

test('an operation finds its facade method before the generated code', async () => {
  const { page } = await openBrowser(folderUrl('index.html'));
  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search the docs' }).fill('listModelCards');
  expect(await page.locator('#site-results').getByRole('option').nth(1).innerText()).toMatch(
    /ModelCards\w*\.list\b/,
  );
});

test('on a laptop, code on the home page does not overflow, and curl samples do not wrap', async () => {
  const { page } = await openBrowser(folderUrl('index.html'), { viewport: { width: 1280, height: 800 } });
  const overflows = await page
    .locator('pre')
    .evaluateAll((all) => all.map((pre) => pre.scrollWidth - pre.clientWidth));
  expect(Math.max(...overflows)).toBe(0);

  await page.goto(folderUrl('api/index.html'));
  const curl = page.locator('pre', { hasText: 'curl' }).first();
  expect(await curl.evaluate((pre) => getComputedStyle(pre.querySelector('span')).whiteSpace)).toBe('pre');
});

test('the navigation groups the pages by reader, and has the changelog', async () => {
  const { page } = await openBrowser(folderUrl('index.html'), { viewport: { width: 1280, height: 800 } });
  const navigation = page.getByRole('navigation', { name: 'Manual' });
  expect(await navigation.locator('b').allInnerTexts()).toEqual(
    expect.arrayContaining(['SDK', 'Evaluating', 'Hosting', 'Contributing']),
  );
  await navigation.getByRole('link', { name: 'Changelog' }).click();
  await heading(page, 'Upgrade a database').waitFor();
});

test('no link, anchor or asset is broken', () => {
  expect(brokenLinks(site)).toEqual([]);
  const broken = tempFolder({ 'a.html': '<a id="x" href="#x"><a href="#y"><img src="b.png"><a href="/">' });
  expect(brokenLinks(broken)).toEqual(['a.html: #y', 'a.html: b.png', 'a.html: /']);
});

test('the SDK reference has every entry point under the name that imports it', () => {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const index = readFileSync(join(site, 'sdk/index.html'), 'utf8').replaceAll('<wbr/>', '');
  for (const subpath of Object.keys(exports).filter((key) => exports[key].import)) {
    expect(index).toContain(`>evalguard-sdk${subpath.slice(1)}<`);
  }
});

test('on a phone in dark mode, every page is dark and none scrolls horizontally', async () => {
  const phone = { viewport: { width: 375, height: 700 }, colorScheme: 'dark' };
  const { page, errors, refused } = await openBrowser(folderUrl('index.html'), phone);
  const manual = readdirSync(join(site, 'manual')).map((name) => `manual/${name}`);
  for (const path of [
    'index.html',
    ...manual,
    'api/index.html',
    'sdk/classes/evalguard-sdk.EvalGuard.html',
  ]) {
    await page.goto(folderUrl(path));
    await page.locator('h1').first().waitFor();
    const [width, background] = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      getComputedStyle(document.body).backgroundColor,
    ]);
    expect(width, path).toBeLessThanOrEqual(375);
    expect(background, path).toMatch(/^rgb\(\d\d?, \d\d?, \d\d?\)$/);
  }
  expect({ errors, refused }).toEqual({ errors: [], refused: [] });
});

test('the test browser records errors and blocks other hosts', async () => {
  const { page, errors, refused } = await openBrowser(folderUrl('index.html'));
  const elsewhere = await servedUrl('index.html');
  await page.evaluate((url) => fetch(url).catch(() => console.error('failed')), elsewhere);
  expect(refused).toEqual([elsewhere]);
  expect(errors).toContain('failed');
});

test('the build does not overwrite a folder with other content', () => {
  const folder = tempFolder({ 'index.html': 'mine' });
  expect(build(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('new or empty folder') });
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('mine');
});

describe('the manual', () => {
  function buildManualFrom(files) {
    const root = tempFolder({
      'README.md': '# Home\n## Manual\n| Page |\n|---|\n| [Zed](docs/z.md) |\n',
      ...files,
    });
    execFileSync('git', ['init', '--quiet'], { cwd: root });
    const out = tempFolder();
    return { entries: buildManual(root, out), out };
  }

  test("follows the README's order and groups, and includes pages that it does not list", () => {
    const { out } = buildManualFrom({
      'README.md': [
        '# Home\n[Early](docs/b.md)',
        '## Manual\nRead the [News](CHANGELOG.md).',
        '### Q&A\n| Page |\n|---|\n| [Zed](docs/z.md) |\n| [Bee](docs/b.md) |',
        '### Helping\n[Help](CONTRIBUTING.md) and [Zed again](docs/z.md)',
        '## Later\n[Late](docs/a.md)',
      ].join('\n\n'),
      'docs/a.md': '\uFEFF# Ay\r\n',
      'docs/b.md': '# B',
      'docs/z.md': '# Z',
      'CHANGELOG.md': '# Changes',
      'CONTRIBUTING.md': '# Contributing',
    });
    const [, navigation] = /<nav class="pages".*?>(.*?)<\/nav>/.exec(
      readFileSync(join(out, 'manual/changelog.html'), 'utf8'),
    );
    expect(navigation.replace(/<a .*?>(.*?)<\/a>/g, '[$1]')).toBe(
      '[Overview][News]<b>Q&#38;A</b>[Zed][Bee]<b>Helping</b>[Help]<b>More</b>[Ay]',
    );
  });

  test('shows a linked folder as text, without what git ignores', () => {
    const { out } = buildManualFrom({
      'docs/z.md': '[x](../x)',
      'x/a.txt': '<b>',
      'x/key': 'secret',
      '.gitignore': 'key',
    });
    expect(readdirSync(join(out, 'files/x'))).toEqual(['a.txt.html']);
    expect(readFileSync(join(out, 'files/x/a.txt.html'), 'utf8')).toContain('<code>&lt;b&gt;</code>');
  });

  test('reports a broken link', () => {
    expect(() => buildManualFrom({ 'docs/z.md': '[x](gone.md)' })).toThrow('docs/z.md links to gone.md');
  });
});

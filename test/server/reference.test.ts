import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import spec from '../../api-models/typescript/openapi.json';
import { referencePage } from '../../src/server/reference/page';
import { startServer } from '../support/server';

const specIn = (html) => JSON.parse(/<script id="spec"[^>]*>(.*?)<\/script>/s.exec(html)[1]);

test('/docs shows each operation with its id, and samples that call this server', async () => {
  const { url } = await startServer();
  const reply = await fetch(new URL('/docs/', url));
  expect(reply.url).toBe(new URL('/docs', url).href);
  expect(reply.headers.get('content-type')).toMatch(/^text\/html/);
  const operation = specIn(await reply.text()).paths['/models/{model_id}/card'].get;
  expect(operation.description).toContain('getModelCard');
  expect(operation['x-codeSamples'].map(({ source }) => source)).toEqual([
    expect.stringContaining(`curl '${url}/models/openai-community%2Fgpt2/card?policy_id=default&`),
    expect.stringContaining("eg.modelCards.get('openai-community/gpt2', {"),
  ]);
});

test('behind a proxy, the samples call its address', async () => {
  const publicUrl = 'https://evals.example.com/guard/';
  const { url } = await startServer({ publicUrl, auth: { allowAnonymous: true } });
  const { paths } = specIn(await (await fetch(new URL('/docs', url))).text());
  expect(paths['/health'].get['x-codeSamples'][0].source).toContain(
    'https://evals.example.com/guard/v1/health',
  );
});

test("the Content-Security-Policy allows only the page's own scripts", async () => {
  const { url } = await startServer();
  const reply = await fetch(new URL('/docs', url));
  const html = await reply.text();
  const hash = createHash('sha256').update(/<script>(.*?)<\/script>/s.exec(html)[1]);
  const policy = reply.headers.get('content-security-policy');
  expect(policy).toContain(`default-src 'none'; script-src 'self' 'sha256-${hash.digest('base64')}';`);
  expect(policy).not.toMatch(/https?:|\*/);

  const script = await fetch(new URL(/<script src="(.*?)"/.exec(html)[1], reply.url));
  expect(script.headers.get('content-type')).toMatch(/^text\/javascript/);
  const source = await script.text();
  expect(source.includes('API docs by Redocly')).toBe(true);
  expect(source.includes('cdn.redoc.ly')).toBe(false);
  const again = await fetch(script.url, { headers: { 'if-none-match': script.headers.get('etag') } });
  expect(again.status).toBe(304);
});

test('text from the spec is escaped', () => {
  const title = '</title></script><!-- <b>';
  const html = referencePage({ spec: { ...spec, info: { title } }, scriptUrl: 'redoc.js' });
  expect(specIn(html).info.title).toBe(title);
  expect(html).not.toContain('<b>');
});

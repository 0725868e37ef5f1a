import { expect, test } from 'vitest';
import { MARKUP, storeMarkup } from '../support/pages';
import { exampleCatalog } from '../support/paths';
import { startServer } from '../support/server';
import { policy, report, score, spec } from './records';

async function site(options) {
  const server = await startServer(options);
  async function get(path, headers) {
    const response = await fetch(new URL(path, server.url), { headers });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  return { ...server, get };
}

test('an empty server says how to add a report', async () => {
  expect((await (await site()).get('/')).text).toContain('evalguard report push');
});

test('models are searched and paged', async () => {
  const { eg, get } = await site();
  for (let index = 10; index < 40; index += 1)
    await eg.reports.upload(report({ model_name: `Chat-${index}` }));
  const names = async (path) => (await get(path)).text.match(/(?<=>acme\/)Chat-\d+/g);
  expect((await get('/')).text).toContain('<a rel="next" href="/?offset=25">');
  expect(await names('/?offset=25')).toHaveLength(5);
  expect(await names('/?search=chat-17')).toEqual(['Chat-17']);
});

test('a comparison links to its baseline and candidate, whether they are models or reports', async () => {
  const { eg, get } = await site();
  const { id } = await eg.reports.upload(report({ model_name: 'old' }));
  await eg.reports.upload(report());
  const { text } = await get(`/compare?baseline=${id}&candidate=chat`);
  expect(text).toContain('<h1><a href="/models/acme/chat">acme/chat</a></h1>');
  expect(text).toContain(`<a href="/reports/${id}">`);
});

test('all policies and registrations are listed, even beyond one API page', async () => {
  const { eg, get } = await site();
  await eg.reports.upload(report());
  const { id: benchmark_spec_id } = await eg.benchmarks.create(spec());
  for (let index = 0; index < 101; index += 1) {
    await eg.policies.put(`rule-${index}`, policy(`rule-${index}`));
    await eg.registrations.create({ model: 'acme/chat', benchmark_spec_id });
  }
  const [model, board] = [await get('/models/acme/chat'), await get('/leaderboard')];
  for (const { text } of [model, board]) expect(text.match(/<option value="rule-/g)).toHaveLength(101);
  expect(model.text.match(/>Release</g)).toHaveLength(101);
});

test('user text is escaped on every page, under a strict Content-Security-Policy', async () => {
  const { eg, get } = await site();
  for (const path of [...(await storeMarkup(eg)), `/reports/${encodeURIComponent(MARKUP)}`]) {
    const { text, headers } = await get(path);
    expect(text, path).toContain('&#60;b class=injected&#62;');
    expect(text, path).not.toMatch(/<b class|<script|<img|<svg onload|href="javascript/);
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; style-src 'sha256-[^' ]+'; img-src 'self' data:;/,
    );
  }
});

test('a card with 500 unjudged results is grouped and collapsed', async () => {
  const { eg, get } = await site();
  await eg.reports.upload(
    report({
      results: Array.from({ length: 500 }, (_, index) => score(0.5, { task: `suite${index % 2}_${index}` })),
    }),
  );
  expect((await get('/models/acme/chat')).text.match(/<details[^>]*><summary>\w+/g)).toEqual([
    '<details><summary>suite0',
    '<details><summary>suite1',
  ]);
});

test.each([
  ['/models/openai-community/gpt2/badge.svg', 'worst impact: high"'],
  ['/models/openai-community/gpt2/badge.svg?policy_id=strict', 'worst impact: severe"'],
  ['/models/distilbert/distilgpt2/badge.svg', 'worst impact: moderate, incomplete"'],
  ['/models/example/illustrative-agent/badge.svg', 'worst impact: unknown"'],
])('the badge at %s', async (path, label) => {
  const { text, headers } = await (await site({ root: exampleCatalog })).get(path);
  expect([headers.get('content-type'), text]).toEqual(['image/svg+xml', expect.stringContaining(label)]);
});

test('a key sent as the Basic auth password works for pages, but not for API routes', async () => {
  const secrets = [
    { id: 'reader', secret: 'a:key', scopes: ['read'] },
    { id: 'nobody', secret: 'none', scopes: [] },
  ];
  const { get } = await site({ auth: { secrets } });
  const basic = (password) => ({ authorization: `Basic ${btoa(`me:${password}`)}` });
  expect((await get('/')).headers.get('www-authenticate')).toMatch(/^Basic /);
  const replies = [
    await get('/models/a/b/badge.svg'),
    await get('/', basic('wrong')),
    await get('/', basic('none')),
    await get('/', basic('a:key')),
    await get('/v1/models', basic('a:key')),
  ];
  expect(replies.map(({ status }) => status)).toEqual([401, 401, 403, 200, 401]);
});

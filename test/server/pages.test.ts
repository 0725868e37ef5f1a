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

const nextLink = (text, list) =>
  new RegExp(`aria-label="Pages of ${list}">.*?rel="next" href="([^"]+)"`, 's')
    .exec(text)?.[1]
    .replaceAll('&#38;', '&');

test('long lists are paged, and their pages together hold every row once', async () => {
  const { eg, get } = await site();
  const tasks = Array.from({ length: 520 }, (_, index) => `t${index}x`);
  const upload = (model_name, value) =>
    eg.reports.upload(
      report({ model_name, results: tasks.map((task) => score(value, { task, n: 1000, stderr: 0.01 })) }),
    );
  const [{ id }] = [await upload('old', 0.8), await upload('new', 0.5)];
  for (const [first, list, pageCount] of [
    ['/compare?baseline=old&candidate=new', 'differences', 6],
    ['/gate?baseline=old&candidate=new', 'regression checks', 6],
    [`/reports/${id}`, 'results', 6],
    ['/models/acme/old', 'tasks', 2],
  ]) {
    const pages = [];
    for (let path = first; path; ) {
      const { text } = await get(path);
      pages.push(text.match(/(?<=<td>|<span>)t\d+x(?=( \/ acc)?<)/g));
      path = nextLink(text, list);
    }
    expect([pages.length, pages.flat().sort()], first).toEqual([pageCount, tasks.toSorted()]);
  }
  // The decision covers every check, whichever page is shown.
  const { text } = await get('/gate?baseline=old&candidate=new&regression_checks=9999');
  expect(text).toContain('520 blocking checks: 520 fail');
  expect(text).toContain('501 to 520 of 520');
});

test('a comparison says why rows are unknown above its table, and the form can allow the difference', async () => {
  const { eg, get } = await site();
  for (const [model_name, n] of [
    ['old', 100],
    ['new', 200],
  ])
    await eg.reports.upload(
      report({ model_name, results: ['a', 'b'].map((task) => score(0.5, { task, n, stderr: 0.05 })) }),
    );
  const path = '/compare?baseline=old&candidate=new';
  expect((await get(path)).text).toMatch(
    /Why unknown.*2 results<\/span> a \/ acc, b \/ acc: The runs have different examples.*<table/s,
  );
  expect((await get(`${path}&allow_different=examples`)).text).not.toContain('Why unknown');
});

test.each([
  ['', 'Gate'],
  ['candidate=chat', 'Gate'],
  ['candidate=chat&benchmark_spec_id=SPEC', 'Gate: pass'],
  ['candidate=weak&benchmark_spec_id=SPEC', 'Gate: fail'],
  ['candidate=weak&baseline=chat', 'Gate: fail'],
  ['candidate=chat&benchmark_spec_id=SPEC&max_impact=lwo', 'Gate'],
  ['candidate=chat&benchmark_spec_id=SPEC&policy_id=default', 'Gate'],
  ['candidate=chat&benchmark_spec_id=SPEC&max_loss=0', 'Gate'],
])('the gate page with "%s" has the title %s', async (query, title) => {
  const { eg, get } = await site();
  for (const [model_name, value] of [
    ['chat', 0.9],
    ['weak', 0.4],
  ])
    await eg.reports.upload(report({ model_name, results: [score(value, { n: 1000, stderr: 0.01 })] }));
  const { id } = await eg.benchmarks.create(spec());
  expect((await get(`/gate?${query.replace('SPEC', id)}`)).text).toContain(`<title>${title} ·`);
});

test('reports are listed, and filtered by model', async () => {
  const { eg, get } = await site();
  const [{ id }] = [
    await eg.reports.upload(report()),
    await eg.reports.upload(report({ model_name: 'old' })),
  ];
  const listed = async (path) => (await get(path)).text.match(/(?<=href="\/reports\/)rp-\w+/g);
  expect([await listed('/reports'), await listed('/reports?model=chat')]).toEqual([
    [expect.any(String), expect.any(String)],
    [id],
  ]);
});

test('examples are filtered by outcome and slice', async () => {
  const { eg, get } = await site();
  async function upload(model_name, values) {
    const { id } = await eg.reports.upload(report({ model_name, results: [score(0.5, { n: 4 })] }));
    const samples = values.map((value, index) =>
      score(value, {
        example_id: `q${index}`,
        input: `Question ${index}`,
        slices: { topic: index % 2 ? 'law' : 'art' },
      }),
    );
    await eg.samples.upload(samples.map((sample) => JSON.stringify(sample)).join('\n'), {
      report_id: id,
      with_text: true,
    });
    return id;
  }
  const [id] = [await upload('old', [1, 1, 0, 0]), await upload('new', [0, 1, 0, 1])];
  const shown = async (path) =>
    (await get(path)).text
      .match(/(?<=Question )\d/g)
      ?.sort()
      .join('');
  const flips = '/compare/examples?baseline=old&candidate=new';
  expect([
    await shown(`/reports/${id}/examples`),
    await shown(`/reports/${id}/examples?outcome=failed`),
    await shown(`/reports/${id}/examples?outcome=failed&slice=topic%3Dlaw`),
    await shown(flips),
    await shown(`${flips}&outcome=regressed`),
  ]).toEqual(['0123', '23', '3', '03', '0']);
});

test("an example shows the judge's reasoning as text, and links to its trial", async () => {
  const { eg, get } = await site();
  const trials = [{ task_name: 'q1', ratings: [{ label: 'Polite', rating: 'NO', reasoning: MARKUP }] }];
  const { id } = await eg.reports.upload(report({ results: [score(0, { n: 1 })], trials }));
  await eg.samples.upload(JSON.stringify(score(0, { example_id: 'q1' })), { report_id: id });
  const [trial] = (await eg.trials.list()).items;
  const { text } = await get(`/reports/${id}/examples`);
  expect(text).toMatch(/Polite: NO.*&#60;b class=injected&#62;/);
  expect(text).toContain(`<a href="/trials/${trial.id}">`);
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

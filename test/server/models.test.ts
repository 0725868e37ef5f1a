import { expect, test } from 'vitest';
import { startServer } from '../support/server';
import { apiError, ids, model, report, spec } from './records';

const chat = model('Acme/Chat-7B', { aliases: ['Tiny'] });

test.each(['Acme/Chat-7B', 'acme/chat-7b', 'CHAT-7B', 'tiny', 'ACME/tiny'])(
  '%s resolves to the model in every operation',
  async (name) => {
    const { eg } = await startServer();
    await eg.models.put(chat.id, chat);
    await eg.reports.upload(report(), { model: 'other/model' });
    const benchmark = await eg.benchmarks.create(spec({ model_id: chat.id }));
    const uploaded = await eg.reports.upload(report(), { model: name });

    expect(uploaded).toMatchObject({ namespace: 'Acme', model_name: 'Chat-7B' });
    expect(await eg.models.get(name)).toEqual(chat);
    expect(await eg.models.put(name, chat)).toEqual(chat);
    expect((await eg.modelCards.get(name)).model).toEqual(chat);
    expect((await eg.modelCards.list({ model_name: name })).items).toMatchObject([{ model: chat }]);
    expect(await ids(eg.reports.list({ model_name: name }))).toEqual([uploaded.id]);
    expect(await ids(eg.reports.listForModel('acme', name.split('/').at(-1)))).toEqual([uploaded.id]);
    expect(await ids(eg.benchmarks.list({ model_id: name }))).toEqual([benchmark.id]);
    await eg.reports.delete(uploaded.id);
    await eg.models.delete(name);
    expect(await ids(eg.models.list())).toEqual(['other/model']);
  },
);

test('an ambiguous name is a 400 that lists the matches', async () => {
  const { eg } = await startServer();
  const matches = ['a/chat', 'b/Chat'];
  for (const id of matches) await eg.models.put(id, model(id));
  for (const attempt of [
    () => eg.models.get('chat'),
    () => eg.models.delete('chat'),
    () => eg.modelCards.get('chat'),
    () => eg.modelCards.list({ model_name: 'chat' }).toArray(),
    () => eg.reports.list({ model_name: 'chat' }).toArray(),
    () => eg.reports.upload(report(), { model: 'chat' }),
    () => eg.reports.upload(report({ namespace: undefined })),
  ]) {
    await expect(attempt()).rejects.toMatchObject({
      ...apiError(400, 'ambiguous_model', 'a/chat, b/Chat'),
      details: { matches },
    });
  }
  expect(await ids(eg.models.list({ source: 'B' }))).toEqual(['b/Chat']);
});

test('an id or alias belongs to one model, until that model releases it', async () => {
  const { eg } = await startServer();
  await eg.models.put(chat.id, chat);
  const other = model('b/other', { aliases: ['TINY'] });
  for (const taken of [other, model('acme/chat-7b')])
    await expect(eg.models.put(taken.id, taken)).rejects.toMatchObject(apiError(409, 'name_taken', chat.id));
  await eg.models.put(chat.id, model(chat.id));
  await eg.models.put(other.id, other);
  expect(await eg.models.get('tiny')).toEqual(other);
});

test.each([model('a/b', { name: 'c' }), model('a/b', { aliases: ['a/c'] }), model('a/..'), model('a/ b')])(
  'the model %j is rejected',
  async (record) => {
    const { eg } = await startServer();
    await expect(eg.models.put(record.id, record)).rejects.toMatchObject(apiError(400, 'invalid_request'));
  },
);

test('the slash of an id is %2F in a path, and a bare slash gets that hint', async () => {
  const { eg, call } = await startServer();
  await eg.reports.upload(report());
  expect((await call('GET', '/models/acme%2Fchat/card')).body.model.id).toBe('acme/chat');
  expect(await call('GET', '/models/acme/chat/card')).toMatchObject({
    status: 404,
    body: { error: expect.stringContaining('%2F') },
  });
});

test.each(['metrics', 'card', '__proto__', 'a?#%b'])('a model may be named %s', async (name) => {
  const { eg } = await startServer();
  const uploaded = await eg.reports.upload(report({ model_name: name }));
  expect(await ids(eg.reports.listForModel('acme', name))).toEqual([uploaded.id]);
  expect((await eg.reports.getMetrics(uploaded.id)).metrics).toEqual(report().results);
  expect(await eg.reports.getSource(uploaded)).toEqual(report({ model_name: name }));
  expect((await eg.modelCards.get(name)).model.name).toBe(name);
});

test.each([
  ['org/chat', 'org/chat', 0],
  ['chat', 'local/chat', 0],
  ['tiny', 'Acme/Chat-7B', 0],
  ['/srv/runs/step-9/', 'local/runs-step-9', 1],
  ['C:\\runs\\chat-9', 'local/chat-9', 1],
  ['./tiny', 'local/tiny', 1],
])('a file with the model name %s is stored under %s', async (model_name, id, warnings) => {
  const { eg } = await startServer();
  await eg.models.put(chat.id, chat);
  const uploaded = await eg.reports.upload(report({ namespace: undefined, model_name }));
  expect(`${uploaded.namespace}/${uploaded.model_name}`).toBe(id);
  expect(uploaded.warnings).toHaveLength(warnings);
});

test('an upload needs a model', async () => {
  const { eg } = await startServer();
  const nameless = { results: report().results };
  await expect(eg.reports.upload(nameless)).rejects.toMatchObject(apiError(400, 'model_required', '`model`'));
  await expect(eg.reports.upload(nameless, { model: 'a/b/c' })).rejects.toMatchObject(
    apiError(400, 'invalid_request', 'namespace/name'),
  );
});

import { expect, test } from 'vitest';
import {
  Configuration,
  ModelsApi,
  ModelsApiAxiosParamCreator,
  ModelsApiFactory,
  ModelsApiFp,
  ReportsApiAxiosParamCreator,
  ServiceApiAxiosParamCreator,
} from '../../api-models/typescript/axios/index.js';
import { json, stub } from './stub.js';

const credentials = new Configuration({ accessToken: async () => 'token', apiKey: 'key' });
const history = { model_id: 'a/b c', tasks: ['x', 'y'], offset: 0 };

test.each([
  ['class', (base) => new ModelsApi(credentials, base).getModelHistory(history)],
  ['factory', (base) => ModelsApiFactory(credentials, base).getModelHistory(history)],
  [
    'functional form',
    (base) =>
      ModelsApiFp(credentials)
        .getModelHistory('a/b c', ['x', 'y'], undefined, undefined, 0)
        .then((send) => send(undefined, base)),
  ],
])('the generated %s sends the path, the query and the credentials', async (_, call) => {
  const { origin, requests } = await stub((res) => json(res, { results: [] }));
  expect((await call(`${origin}/v1`)).data).toEqual({ results: [] });
  expect(requests).toMatchObject([
    {
      url: '/v1/models/a%2Fb%20c/history?tasks=x%2Cy&offset=0',
      headers: { accept: 'application/json', authorization: 'Bearer token', 'x-api-key': 'key' },
    },
  ]);
});

test('a public operation sends no credentials', async () => {
  const { url, options } = await ServiceApiAxiosParamCreator(credentials).getHealth();
  expect([url, options.headers]).toEqual(['/health', { Accept: 'application/json' }]);
});

test('a record is sent as JSON, and a file is sent unchanged', async () => {
  const record = await ModelsApiAxiosParamCreator().putModel('m', { name: 'M' });
  expect(record.options).toMatchObject({ method: 'PUT', data: '{"name":"M"}' });
  const file = new File(['{}'], 'report');
  const upload = await ReportsApiAxiosParamCreator().uploadReport(file, undefined, undefined, 'once');
  expect(upload.options.data).toBe(file);
  expect(upload.options.headers).toMatchObject({ 'Idempotency-Key': 'once' });
});

test('the error for a missing parameter names it', async () => {
  await expect(ModelsApiAxiosParamCreator().getModel(undefined)).rejects.toMatchObject({
    name: 'RequiredError',
    field: 'model_id',
  });
});

test('options keep their released position, and conditions follow them', async () => {
  const { origin, requests } = await stub((res) => json(res, {}));
  const send = await ModelsApiFp().putModel('m', { name: 'M' }, { headers: { 'x-trace': '1' } }, '"v1"');
  await send(undefined, origin);
  expect(requests).toMatchObject([{ headers: { 'x-trace': '1', 'if-match': '"v1"' } }]);
});

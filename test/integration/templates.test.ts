import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { writeAxiosClient } from '../../scripts/generate/axios-client';
import { runGenerator } from '../../scripts/generate/generator';
import { runPackageScript } from '../../scripts/generate/tools';
import { checkout } from '../support/paths';
import { listen } from './generate-support';

const read = (file) => parse(readFileSync(join(checkout, file), 'utf8'));
let folder;
let ours;
let stock;

beforeAll(async () => {
  // Inside the checkout, so that both clients find axios.
  folder = mkdtempSync(join(checkout, 'test/integration/.clients-'));
  const spec = read('test/integration/constructs.yaml');
  writeAxiosClient(spec, join(folder, 'ours'));

  const { templateDir: _, ...settings } = read('scripts/generate/typescript-axios.yaml');
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings));
  writeFileSync(join(folder, 'spec.json'), JSON.stringify(spec));
  runGenerator(join(folder, 'settings.json'), join(folder, 'spec.json'), join(folder, 'stock'));
  ours = await import(join(folder, 'ours/index.ts'));
  stock = await import(join(folder, 'stock/index.ts'));
}, 180_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Calls an operation, and returns the request that arrives, with a fixed multipart boundary. */
async function sent(client, operation, values) {
  let received;
  const basePath = await listen(async (request, response) => {
    const { host: _, ...headers } = request.headers;
    const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1];
    const whole = JSON.stringify({
      method: request.method,
      url: request.url,
      headers,
      body: await text(request),
    });
    received = JSON.parse(boundary ? whole.replaceAll(boundary, 'BOUNDARY') : whole);
    response.end('{}');
  });
  const configuration = new client.Configuration({
    basePath,
    apiKey: (name) => `key for ${name}`,
    accessToken: (name, scopes) => `token:${name}:${scopes}`,
    username: 'ada',
    password: 'p:w',
    baseOptions: { proxy: false, headers: { 'X-Base': '1' } },
  });
  await new client.DefaultApi(configuration)[operation](values);
  return received;
}

const awkward = ['a,b', 'c d|e', 'é&=+%/?#'];
const point = { x: 1, y: 0 };
const file = new File(['one\r\ntwo'], 'a "b".txt', { type: 'text/plain' });
const moment = new Date('2024-02-29T10:20:30Z');

test.each([
  ['path', { id: awkward.join('$&'), ids: [1, 2] }],
  ['query', {}],
  ['query', { text: awkward.join(), page_size: 0, flag: false, order: 'asc', colour: 'red' }],
  ['query', { text: '', maybe: null }],
  ['query', { day: '2024-02-29', time: '2024-02-29T10:20:30+01:00' }],
  ['query', { day: moment, time: moment }],
  ['query', { repeated: awkward, unique: new Set(awkward) }],
  ['query', { commas: awkward, spaces: awkward, pipes: awkward }],
  ['query', { repeated: [], commas: [], pipes: [] }],
  ['query', { spread: point }],
  ['headers', { X_Text: 'a, b', X_Count: 0, X_Flag: false, X_List: ['a,b', 'c'], X_Point: point }],
  ['oneOf', { Pet: { breed: 'collie, rough' } }],
  ['oneOf', { Pet: { lives: 9, owner: null } }],
  ['optionalBody', {}],
  ['optionalBody', { Cat: { owner: null } }],
  ['listBody', { Point: [point, point] }],
  ['bytes', { body: file }],
  ['text', { body: 'é, "plain"' }],
  ['form', {}],
  ['form', { text: awkward.join(), count: 0, commas: awkward, repeated: ['one'] }],
  ['multipart', { file }],
  ['multipart', { file, extras: [file, file], text: 'a,b', flag: false, colour: 'red', point }],
  ['multipart', { file, points: [point, point] }],
  ['bearerOrHeader', undefined],
  ['basic', undefined],
  ['oauth', undefined],
  ['queryKey', undefined],
])('both clients send the same request for %s(%j)', async (operation, values) => {
  expect(await sent(ours, operation, values)).toEqual(await sent(stock, operation, values));
});

// The deliberate differences. Our side follows the style examples in the OpenAPI specification.
test.each([
  ['eitherKey', undefined, 'url', '/security', '/security?key=key+for+key'],
  ['query', { deep: point }, 'url', '/query?deep[x]=1&deep[y]=0', '/query?x=1&y=0'],
  ['query', { flat: point }, 'url', '/query?flat=x,1,y,0', '/query?flat.x=1&flat.y=0'],
  ['query', { filter: point }, 'url', '/query?filter={"x":1,"y":0}', '/query?filter.x=1&filter.y=0'],
  ['form', { repeated: ['a', 'b'] }, 'body', 'repeated=a&repeated=b', 'repeated=b'],
  ['form', { maybe: null }, 'body', '', 'maybe=null'],
])('the clients differ on %s(%j)', async (operation, values, part, fromOurs, fromStock) => {
  const requests = [await sent(ours, operation, values), await sent(stock, operation, values)];
  expect(requests.map((request) => decodeURIComponent(request[part]))).toEqual([fromOurs, fromStock]);
  const [left, right] = requests.map((request) => ({
    ...request,
    [part]: undefined,
    headers: { ...request.headers, 'content-length': undefined },
  }));
  expect(left).toEqual(right);
});

test('the clients differ on an array in a multipart body, where ours sends a part for each item', async () => {
  const tags = async (client) => {
    const { body, headers } = await sent(client, 'multipart', { file, tags: ['a,b', 'c'] });
    return (await new Response(body, { headers }).formData()).getAll('tags');
  };
  expect([await tags(ours), await tags(stock)]).toEqual([['a,b', 'c'], ['a,b,c']]);
});

test('both clients refuse a missing parameter in the same words', async () => {
  const refusal = (client) => sent(client, 'multipart', {}).catch(String);
  expect(await refusal(ours)).toMatch(/^RequiredError: .* file /);
  expect(await refusal(ours)).toBe(await refusal(stock));
});

test('our client compiles, and its comments read as the spec wrote them', () => {
  const settings = '--noEmit --strict --skipLibCheck --target es2022 --module preserve --types node';
  const entry = join(folder, 'ours/index.ts');
  expect(runPackageScript('typescript/bin/tsc', [...settings.split(' '), entry]).output).toBe('');
  expect(readFileSync(join(folder, 'ours/apis/default-api.ts'), 'utf8')).toContain(
    String.raw`* The reader's "quoted" folder, C:\temp.`,
  );
}, 120_000);

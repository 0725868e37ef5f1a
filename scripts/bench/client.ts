import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axios from 'axios';
import OpenAI from 'openai';
import type { EvalGuard } from '../../src/index';
import { dist, environment } from './built';
import { gzippedKilobytes, MAX_CLIENT_KILOBYTES } from './bundle-size';
import { LIST_LENGTH, PAGE_DELAY_MS, startStub } from './client-stub';
import { interleaved, median, type Row, timed } from './measure';

const entry = join(dist, 'index.js');
const apiKey = 'benchmark-key';
/** Rounds are short, so that system noise affects both clients equally. */
const CALLS_PER_ROUND = 5;
const PAGE_SIZE = 100;

/** Measures a round's median call time in microseconds, and checks that the client returns the stub's record. */
const timeCalls = (call: () => Promise<{ id?: string }>) => async () => {
  const times: number[] = [];
  while (times.length < CALLS_PER_ROUND) times.push(await timed(call));
  equal((await call()).id, 'hellaswag');
  return median(times) * 1000;
};

async function* smallCalls(client: EvalGuard): AsyncGenerator<Row> {
  const name = 'One small call through the facade';
  const baseURL = client.baseUrl;
  const settings = { rounds: 2200, blockSize: 200, warmUp: 800, unit: 'µs' };
  const facade = timeCalls(() => client.tasks.get('hellaswag'));

  const bare = axios.create({
    baseURL,
    headers: { authorization: `Bearer ${apiKey}` },
    httpAgent: new Agent({ keepAlive: true }),
    maxRedirects: 0,
    proxy: false,
  });
  const throughAxios = timeCalls(async () => (await bare.get('/tasks/hellaswag')).data);
  const toAxios = await interleaved(facade, throughAxios, settings);
  yield { name, baseline: 'bare axios', target: 'at most 1.10×', isMet: toAxios.median <= 1.1, ...toAxios };

  const openai = new OpenAI({ baseURL, apiKey });
  const throughOpenAi = timeCalls(() => openai.models.retrieve('hellaswag'));
  const toOpenAi = await interleaved(facade, throughOpenAi, settings);
  yield { name, baseline: 'the openai package', target: 'under 1×', isMet: toOpenAi.median < 1, ...toOpenAi };
}

async function wholeList(client: EvalGuard): Promise<Row> {
  const list = () => client.tasks.list({ limit: PAGE_SIZE });
  const readSequentially = async () => {
    const tasks = [];
    for await (const task of list()) tasks.push(task);
    return tasks;
  };
  const timeRead = (read: () => Promise<unknown[]>) => () =>
    timed(async () => equal((await read()).length, LIST_LENGTH));
  const concurrent = timeRead(() => list().toArray());
  const ratio = await interleaved(concurrent, timeRead(readSequentially), { rounds: 3, warmUp: 0 });
  return {
    name: `toArray() over ${LIST_LENGTH.toLocaleString('en')} items, ${PAGE_DELAY_MS} ms per response`,
    baseline: 'fetching pages sequentially',
    target: 'at most 0.333× (3× faster)',
    isMet: ratio.median <= 1 / 3,
    ...ratio,
  };
}

async function browserBundle(): Promise<Row> {
  const alone = await gzippedKilobytes("export { default } from 'axios'", dist);
  const extra = (await gzippedKilobytes("export * from './index.js'", dist)) - alone;
  const classOnly = (await gzippedKilobytes("export { EvalGuard } from './index.js'", dist)) - alone;
  return {
    name: 'The client entry in a browser, minified and gzipped',
    baseline: 'axios alone',
    target: `under ${MAX_CLIENT_KILOBYTES} KB more`,
    isMet: extra < MAX_CLIENT_KILOBYTES,
    median: extra,
    spread: [extra, extra],
    unit: ' KB more',
    detail: `axios is ${alone.toFixed(1)} KB; importing only EvalGuard adds ${classOnly.toFixed(1)} KB`,
  };
}

async function importTime(): Promise<Row> {
  // Time only the import, because including Node's start-up would make the ratio look better than it is.
  const timeImport = (specifier: string) => () => {
    const source = `const start = performance.now(); await import(${JSON.stringify(specifier)}); process.stdout.write(String(performance.now() - start));`;
    const args = ['--input-type=module', '--eval', source];
    return Number(execFileSync(process.execPath, args, { cwd: dist, env: environment, encoding: 'utf8' }));
  };
  const ratio = await interleaved(timeImport(pathToFileURL(entry).href), timeImport('axios'), { rounds: 15 });
  return {
    name: 'Importing the client in Node',
    baseline: 'importing axios',
    target: 'at most 1.25×',
    isMet: ratio.median <= 1.25,
    ...ratio,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  const sdk: typeof import('../../src/index') = await import(pathToFileURL(entry).href);
  const stub = await startStub();
  try {
    const client = new sdk.EvalGuard({ baseUrl: stub.url, apiKey });
    yield* smallCalls(client);
    yield await wholeList(client);
  } finally {
    await stub.stop();
  }
  yield await browserBundle();
  yield await importTime();
}

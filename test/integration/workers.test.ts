import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';

const node = async (...args) => (await promisify(execFile)(process.execPath, args)).stdout;

let build;
beforeAll(async () => {
  mkdirSync('.cache', { recursive: true });
  build = mkdtempSync(resolve('.cache', 'workers-'));
  await node('node_modules/tsup/dist/cli-default.js', '--no-dts', '--out-dir', build);
});
afterAll(() => rmSync(build, { recursive: true, force: true }));

// The script ends by itself without closing the server, so an idle worker does not keep a process alive.
const UPLOAD = `
let threads = 0;
process.on('worker', () => threads++);
const report = { namespace: 'acme', model_name: 'chat', results: [{ task: 'quiz', metric: 'acc', value: 1 }] };
const body = JSON.stringify(report) + ' '.repeat(300000);
createServer()
  .then((server) => server.fetch(new Request('http://localhost/v1/reports', { method: 'POST', body })))
  .then(({ status }) => console.log(JSON.stringify([status, threads])));`;

test.each([
  ['module', 'server.js', (file) => `import { createServer } from ${file};`],
  ['commonjs', 'server.cjs', (file) => `const { createServer } = require(${file});`],
])('the %s build answers a large upload on a worker', async (type, entry, load) => {
  const script = load(JSON.stringify(join(build, entry))) + UPLOAD;
  expect(JSON.parse(await node(`--input-type=${type}`, '-e', script))).toEqual([201, 1]);
});

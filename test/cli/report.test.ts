import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { progressBar } from '../../src/cli/output/progress';
import { cliPath, run } from '../support/cli';
import { tempFolder } from '../support/paths';
import { startServer } from '../support/server';

const results = { quiz: { 'acc,none': 0.25 } };
const project = () =>
  tempFolder({
    'runs/a.json': {
      results,
      config: { model: 'hf', model_args: 'pretrained=acme/a,api_key=hunter2hunter2' },
    },
    'runs/b.json': { results, model_name: 'acme/b' },
    'cut.json': '{"results": ',
    'nameless.json': { results },
    'config/models/resnet.yaml': 'layers: 50',
  });
const report = (cwd, line) => run(['report', ...line.split(' ')], { cwd });
const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it('shows files with no catalog, and goes on after a bad one', async () => {
  const cwd = project();
  expect((await report(cwd, 'show nameless.json')).stdout).toMatch(/^local\/nameless\n.*quiz +acc +0.2500/s);
  const { code, stdout } = await report(cwd, 'show cut.json runs --json');
  expect(code).toBe(2);
  expect(jsonLines(stdout).map(({ model_name }) => model_name)).toEqual(['a', 'b']);
  expect(stdout).not.toContain('hunter2');
});

it('pushes to a new database, lists and deletes', async () => {
  const cwd = project();
  const { id } = JSON.parse((await report(cwd, 'show runs/a.json --json')).stdout);
  expect(await report(cwd, 'push runs/a.json --db e.db')).toMatchObject({
    code: 0,
    stdout: `runs/a.json: added as ${id} (acme/a)\n1 added, 0 already there, 0 failed\n`,
  });
  expect(await report(cwd, 'push cut.json nameless.json runs/*.json --db e.db')).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/1 added, 1 already there, 2 failed\n$/),
    stderr: expect.stringMatching(/^error: cut.json.*\nerror: nameless.json.*--model.*\n$/),
  });
  expect((await report(cwd, 'list --db e.db --limit 1')).stderr).toContain('--offset 1');
  expect((await report(cwd, 'list --db e.db --model a --task quiz')).stdout).toMatch(
    new RegExp(`^ID.*\n${id}.*\n$`),
  );
  expect((await report(cwd, `delete ${id} --db e.db`)).code).toBe(0);
  expect(JSON.parse((await report(cwd, 'list --db e.db --json')).stdout).reports).toMatchObject([
    { model_name: 'b' },
  ]);
});

it('sends no secret, and stops at a failure that every file would meet', async () => {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push((await request.toArray()).join(''));
    response.writeHead(401).end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const line = `push runs --url http://127.0.0.1:${server.address().port}`;
  const stopped = { code: 2, stdout: '0 added, 0 already there, 1 failed\n' };
  expect(await report(project(), line)).toMatchObject(stopped);
  expect(bodies).toEqual([expect.stringContaining('pretrained=acme/a')]);
  expect(bodies[0]).not.toContain('hunter2');
  await once(server.close(), 'close');
  expect(await report(project(), line)).toMatchObject(stopped);
});

it('says that a push which stopped midway can be run again', async () => {
  const { server } = await startServer();
  let uploads = 0;
  const proxy = createServer(
    getRequestListener(
      (request) =>
        request.method === 'POST' && ++uploads > 1
          ? new Response(null, { status: 401 })
          : server.fetch(request),
      { overrideGlobalObjects: false },
    ),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void proxy.close());
  await once(proxy, 'listening');
  expect(
    await report(project(), `push runs --url http://127.0.0.1:${proxy.address().port}/v1`),
  ).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('1 added, 0 already there, 1 failed'),
    stderr: expect.stringContaining('The push stopped early. It is safe to run again'),
  });
});

it('a copy from a database with no rows warns about it', async () => {
  const cwd = project();
  const copy = (to) => run(['db', 'copy', 'a.db', to], { cwd });
  await report(cwd, 'push cut.json --db a.db');
  expect(await copy('empty.db')).toMatchObject({ code: 0, stderr: expect.stringContaining('is empty') });
  await report(cwd, 'push runs --db a.db');
  expect(await copy('full.db')).toMatchObject({ code: 0, stderr: '' });
});

it.each([
  ['push runs', /--url or --db/],
  ['delete rp-1', /--url or --db/],
  ['delete rp-1 --db gone.db', /no database/],
  ['show runs --type lm-evl', /^error: .*Did you mean "lm-eval".*\n$/],
])('%s is refused', async (line, message) => {
  expect(await report(project(), line)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('keeps its exit code when nobody reads stderr', async () => {
  const child = spawn(process.execPath, [cliPath, 'report', 'show', 'cut.json'], { cwd: project() });
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([2, null]);
});

it('draws progress on a terminal', () => {
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.unstubAllEnvs());
  const write = vi.fn();
  progressBar({ isTTY: true, write }).show(1, 4);
  expect(write).toHaveBeenCalledWith('\r\u001b[K[#####---------------] 1/4 files');
});

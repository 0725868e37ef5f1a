import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { run, serve } from '../support/cli';
import { tempFolder } from '../support/paths';

const list = (...entries) => JSON.stringify(entries);

test.each([
  [{ AUTH_REQUIRED: 'on' }, 'AUTH_REQUIRED must be'],
  [{ AUTH_REQUIRED: 'YES' }, 'AUTH_REQUIRED is on, but'],
  [{ AUTH_API_SECRETS_JSON: '[hunter2' }, 'AUTH_API_SECRETS_JSON must be'],
  [
    { AUTH_API_SECRETS_JSON: list({ id: 'a', secret: 'hunter2' }, { id: 'A', secret: 'b' }) },
    'has the same id as an earlier entry',
  ],
  [
    { AUTH_API_SECRETS_JSON: list({ id: 'a', secret: 'hunter2' }, { id: 'b', secret: 'hunter2' }) },
    'has the same secret as an earlier entry',
  ],
  [
    { AUTH_API_SECRETS_JSON: list({ id: 'a', secret: 'hunter2', scope: ['read'] }) },
    'Did you mean "scopes"?',
  ],
  [{ AUTH_API_SECRET: ' ' }, 'is blank'],
  [{ AUTH_API_SECRETS: 'hunter2' }, 'Did you mean "AUTH_API_SECRET"?'],
  [{ AUTH_SERVICE_URL: 'http://127.0.0.1:1' }, 'must be set together'],
  [
    { AUTH_SERVICE_URL: 'http://127.0.0.1:1', AUTH_SIGNING_KEY_PATH: 'hunter2' },
    'AUTH_SIGNING_KEY_PATH must be',
  ],
  [{ AUTH_TIMEOUT_SECONDS: '1.5' }, 'AUTH_TIMEOUT_SECONDS must be'],
  [{ EVALGUARD_CORS_ORIGINS: '*' }, 'EVALGUARD_CORS_ORIGINS must be'],
])('%j stops the start', async (env, message) => {
  const { code, stderr } = await run(['serve', '--port', '0'], { cwd: tempFolder(), env });
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(message) });
  expect(stderr).not.toContain('hunter2');
});

test('a file overrides the environment; probes, metrics and logs follow', async () => {
  const cwd = tempFolder({ 'auth.yaml': 'auth:\n  api_secrets: [{ id: ops, secret: from-file }]\n' });
  const server = await serve(['--config', 'auth.yaml'], { cwd, env: { AUTH_API_SECRET: 'from-env' } });
  const get = (path) => fetch(new URL(path, server.url));
  const statuses = [];
  for (const path of [
    '/health',
    '/health?probe=ready',
    '/metrics',
    '/v1/tasks?api_key=from-env',
    '/v1/tasks?api_key=from-file',
  ])
    statuses.push((await get(path)).status);
  expect(statuses).toEqual([200, 200, 401, 401, 200]);
  expect(await (await get('/metrics?api_key=from-file')).text()).toContain(
    'evalguard_request_duration_seconds_count{route="listTasks",status="401"} 1',
  );
  expect(await server.stop()).toBe(0);
  expect(
    server
      .stderr()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))[4],
  ).toMatchObject({ path: '/v1/tasks', caller: 'ops', status: 200 });
  expect(server.stderr()).not.toContain('from-');
});

async function open(url, start) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(start);
  return socket;
}

const BODY = '{"id": "t", "name": "T"}';
const HEAD = `PUT /v1/tasks/t HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${BODY.length}\r\n`;

test('a client that stalls in its headers or its body is cut off', async () => {
  const { url } = await serve([], { cwd: tempFolder(), env: { EVALGUARD_CLIENT_TIMEOUT_SECONDS: '1' } });
  const replies = await Promise.all(
    [HEAD, `${HEAD}\r\n{`].map(async (start) => text(await open(url, start))),
  );
  expect(replies).toEqual([expect.stringContaining('408'), '']);
});

test('SIGTERM lets a request in flight finish', async () => {
  const server = await serve([], { cwd: tempFolder() });
  const socket = await open(server.url, `${HEAD}Expect: 100-continue\r\n\r\n`);
  await once(socket, 'data');
  const exited = server.stop();
  await expect
    .poll(
      () =>
        fetch(`${server.url}/health`).then(
          () => 'open',
          () => 'closed',
        ),
      { timeout: 8000 },
    )
    .toBe('closed');
  const reply = text(socket);
  socket.write(BODY);
  expect(await reply).toContain('200 OK');
  expect(await exited).toBe(0);
});

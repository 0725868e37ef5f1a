import { readdirSync } from 'node:fs';
import { Server, Socket } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NotFoundError } from '../../src/index';
import { DatabaseError, FormatError, openCatalog } from '../../src/local';
import { ids, policy, report, score } from '../server/records';
import { tempFolder } from '../support/paths';
import { newDatabase, startServer } from '../support/server';

const catalog = () =>
  tempFolder({
    'config/policies/default.json': policy('default', {
      thresholds: {
        quiz: {
          acc: [
            { impact: 'high', max: 0.5 },
            { impact: 'low', min: 0.5 },
          ],
        },
      },
    }),
    'reports/acme/chat/evalguard/run.json': report({ created_at: '2030-01-01T00:00:00Z' }),
  });

async function open(root, options) {
  const eg = await openCatalog(root, options);
  onTestFinished(() => eg.close());
  return eg;
}

const resultFile = (name, content) => join(tempFolder({ [name]: content }), name);

test('answers as a server does, with no socket and no file written', async () => {
  const root = catalog();
  const remote = await (await startServer({ root })).eg.modelCards.get('chat');
  const spies = [
    vi.spyOn(Server.prototype, 'listen'),
    vi.spyOn(Socket.prototype, 'connect'),
    vi.spyOn(globalThis, 'fetch'),
  ];
  onTestFinished(() => vi.restoreAllMocks());

  const eg = await open(root);
  expect(await eg.modelCards.get('chat')).toEqual(remote);
  await eg.reports.delete((await eg.reports.upload(report())).id);
  await expect(eg.models.get('nobody')).rejects.toBeInstanceOf(NotFoundError);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  expect(readdirSync(root).sort()).toEqual(['config', 'reports']);
});

test('db keeps what is written', async () => {
  const db = await newDatabase();
  const first = await open(undefined, { db });
  const { id } = await first.reports.upload(report());
  await first.close();
  expect(await ids((await open(undefined, { db })).reports.list())).toEqual([id]);
});

test('close waits for a request that has reached the server', async () => {
  const { server } = await startServer();
  const upload = server.fetch(
    new Request('http://localhost/v1/reports', { method: 'POST', body: JSON.stringify(report()) }),
  );
  await server.close();
  expect((await upload).status).toBe(201);
});

test.each(['folder', 'database'])('only files count as results, beside the rules of a %s', async (source) => {
  const [root, db] = [catalog(), await newDatabase()];
  const stored = (await startServer({ root, db })).eg;
  const files = [resultFile('run.json', report({ results: [score(0.1)] }))];
  const eg = await (source === 'folder' ? open(root, { files }) : open(undefined, { db, files }));
  expect((await eg.modelCards.get('chat')).tasks.quiz.metrics).toMatchObject([
    { value: 0.1, evaluation: { impact: 'high' } },
  ]);
  expect(await ids(stored.reports.list())).toHaveLength(1);
});

test('files beside a database that is not there do not create it', async () => {
  const folder = tempFolder();
  const options = { db: join(folder, 'typo.db'), files: [resultFile('run.json', report())] };
  await expect(open(undefined, options)).rejects.toBeInstanceOf(DatabaseError);
  expect(readdirSync(folder)).toEqual([]);
});

test('a file that names no model is filed under its own name', async () => {
  const eg = await open(undefined, { files: [resultFile('night-run.json', { results: [score(1)] })] });
  expect(await ids(eg.models.list())).toEqual(['local/night-run']);
});

test('a file or folder that cannot be read is named, with the place', async () => {
  const file = resultFile('cut.json', '{\n"results": ');
  const error = await open(undefined, { files: [file] }).catch((error) => error);
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject({ file, place: { line: 2 } });
  await expect(open(undefined, { files: [`${file}x`] })).rejects.toThrow(`${file}x`);
  await expect(open(`${file}x`)).rejects.toThrow('Catalog folder not found');
});

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { sql } from 'kysely';
import { openDatabase } from '../../src/store/db/open';
import type { Database } from '../../src/store/db/tables';
import { startPostgres } from '../postgres';
import { createTempFolder, startServer } from './built';
import { interleaved, median, type Row, timed } from './measure';

const [SMALL, LARGE] = [1_000, 100_000];
const MODELS = 5;
const UPLOADS = 20;
const CALLS_PER_ROUND = 15;

const folder = createTempFolder();

/** Each list has a full first page at both database sizes, so the responses are the same size. */
const READS = {
  'A card': '/models/acme%2Fmodel-0/card',
  // Unlike a single card, a list of cards is never served from the server's cache.
  'An uncached card': '/model-cards?model_name=model-0',
  'All reports': '/reports',
  'Reports by model': '/reports?model_name=model-0',
  'Reports by source': '/reports?model_source=hf',
  'Reports by type': '/reports?report_type=evalguard',
  'Reports by task': '/reports?task_ref=task-0',
  'Reports by metric': '/reports?metric=f1',
  "A model's reports of a type": '/reports/acme/model-0?report_type=evalguard',
  'Reports by task and metric': '/reports?task_ref=task-0&metric=acc',
  'Reports by every filter':
    '/reports?model_name=model-0&model_source=vllm&report_type=evalguard&task_ref=task-0&metric=acc',
  "A model's history on a task": '/models/acme%2Fmodel-0/history?tasks=task-0',
  'The leaderboard': '/leaderboard',
};

const makeReport = (n: number) => ({
  namespace: 'acme',
  model_name: `model-${n % MODELS}`,
  created_at: new Date(Date.UTC(2025, 0, 1 + n)).toISOString(),
  context: { model_source: n % 2 ? 'hf' : 'vllm' },
  results: [
    { task: `task-${n % 4}`, metric: 'acc', value: n / UPLOADS },
    { task: `task-${(n + 1) % 4}`, metric: n % 3 ? 'acc' : 'f1', value: 0.5 },
  ],
});

async function send(url: string, init?: RequestInit): Promise<string> {
  const response = await fetch(url, init);
  const text = await response.text();
  if (!response.ok) throw new Error(`${url} returned ${response.status}: ${text}`);
  return text;
}

/** Duplicates each report until there are `times` of it. The copies are older, so the current results stay valid. */
async function multiply(db: Database, times: number): Promise<void> {
  const copies = `with recursive copies (n) as (select 1 union all select n + 1 from copies where n < ${times - 1})`;
  const id = (column: string) => `${column} || '-' || n`;
  const older = `'2024-12-31T00:00:0' || (n / 1000) || '.' || substr('' || (1000 + n % 1000), 2) || 'Z'`;
  const selections = {
    reports: `${id('id')}, model_id, model_source, report_type, suite, ${older}, in_folder, from_api, reader_version`,
    report_bodies: `${id('report_id')}, body, source`,
    mentions: `kind, name, ${older}, ${id('report_id')}`,
    results: `${id('report_id')}, task, metric, filter, is_complete, body`,
  };
  await db.transaction().execute(async (tx) => {
    for (const [table, columns] of Object.entries(selections))
      await sql
        .raw(`insert into ${table} ${copies} select ${columns} from ${table}, copies order by 1`)
        .execute(tx);
    await sql`update report_counts set total = total * ${times}`.execute(tx);
    await sql`update current_results set history_length = history_length * ${times}`.execute(tx);
  });
}

async function startSeededServer(size: number, location: string) {
  const server = await startServer(['--root', folder, '--db', location]);
  for (let n = 0; n < UPLOADS; n += 1) {
    const headers = { 'content-type': 'application/json' };
    await send(`${server.url}/reports`, { method: 'POST', headers, body: JSON.stringify(makeReport(n)) });
  }
  const db = await openDatabase(location);
  await multiply(db, size / UPLOADS);
  // PostgreSQL would normally analyse the tables automatically as rows are inserted.
  if (location.startsWith('postgres:')) await sql`analyze`.execute(db);
  await db.destroy();
  const timeRequests = (path: string) => async () => {
    const times: number[] = [];
    while (times.length < CALLS_PER_ROUND) times.push(await timed(() => send(server.url + path)));
    return median(times);
  };
  return { timeRequests, stop: server.stop };
}

async function* compare(database: string, newDatabase: () => string | Promise<string>): AsyncGenerator<Row> {
  const small = await startSeededServer(SMALL, await newDatabase());
  const large = await startSeededServer(LARGE, await newDatabase());
  for (const [name, path] of Object.entries(READS)) {
    const figures = await interleaved(large.timeRequests(path), small.timeRequests(path), { rounds: 7 });
    yield {
      name: `${name}, with ${LARGE.toLocaleString('en')} reports in ${database}`,
      baseline: `the same with ${SMALL.toLocaleString('en')}`,
      target: 'at most 2×',
      isMet: figures.median <= 2,
      ...figures,
    };
  }
  await Promise.all([small.stop(), large.stop()]);
}

export async function* rows(): AsyncGenerator<Row> {
  yield* compare('SQLite', () => join(folder, `${randomUUID()}.db`));
  const cluster = await startPostgres();
  try {
    yield* compare('PostgreSQL', cluster.newDatabase);
  } finally {
    await cluster.destroy();
  }
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareResults, currentResults } from '../../src/core/results';
import { readReport } from '../../src/formats/convert';
import { addReport } from '../../src/service/save-report';
import { syncCatalog } from '../../src/service/sync/catalog';
import { createAlarm, listAlarmEvents } from '../../src/store/alarms/alarms';
import { writeAs } from '../../src/store/audit';
import { currentResultsOfModel, getReport, listReports } from '../../src/store/reports/reads';
import { getHistory } from '../../src/store/reports/trends';
import { deleteReport } from '../../src/store/reports/writes';
import { afterQuery, newDatabase, onDatabase } from '../support/server';

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const result = fc.record({
  task: fc.constantFrom('quiz', 'both'),
  metric: fc.constantFrom('acc', 'both'),
  filter: maybe('strict'),
  partial: maybe(true),
  value: fc.nat(100),
});
const upload = fc.record({
  namespace: fc.constant('acme'),
  model_name: fc.constantFrom('chat', 'code'),
  created_at: fc.constantFrom('2025-01-01T00:00:00Z', '2025-01-01T01:00:00+02:00', '2025-06-01T00:00:00Z'),
  context: fc.record({ model_source: maybe('hf', 'vllm') }),
  results: fc.uniqueArray(result, {
    minLength: 1,
    maxLength: 4,
    selector: ({ task, metric, filter }) => `${task} ${metric} ${filter}`,
  }),
});

const MODELS = ['acme/chat', 'acme/code'];
const LISTS = [
  {},
  ...MODELS.map((model_id) => ({ model_id })),
  { model_source: 'hf' },
  { report_type: 'evalguard' },
  { task_ref: 'both' },
  { metric: 'both' },
  { model_id: 'acme/chat', report_type: 'evalguard' },
  { model_id: 'acme/chat', task_ref: 'quiz' },
  { task_ref: 'quiz', metric: 'both' },
  { model_source: 'vllm', metric: 'acc' },
  { model_id: 'acme/code', model_source: 'hf', report_type: 'evalguard', task_ref: 'both', metric: 'acc' },
];

const filterValues = ({ namespace, model_name, context, report_type, results }) => ({
  model_id: [`${namespace}/${model_name}`],
  model_source: [context?.model_source],
  report_type: [report_type],
  task_ref: results.map(({ task }) => task),
  metric: results.map(({ metric }) => metric),
});

const write = (db, change) => writeAs(db, { type: 'local' }, change);

async function expectPrecomputed(db, reports) {
  const matching = (filters) =>
    reports.filter((report) =>
      Object.entries(filters).every(([key, value]) => filterValues(report)[key].includes(value)),
    );
  for (const model_id of MODELS) {
    const all = matching({ model_id }).flatMap(({ id, report_type, created_at, results }) =>
      results.map((one) => ({ ...one, report: { id, report_type, created_at } })),
    );
    expect((await currentResultsOfModel(db, model_id)).sort(compareResults)).toEqual(currentResults(all));
    const history = await getHistory(db, model_id, { tasks: ['quiz'] }, { limit: 1, offset: 0 });
    expect(history.total).toBe(all.filter(({ task }) => task === 'quiz').length);
  }
  const sortKey = ({ created_at, id }) => `${created_at} ${id}`;
  for (const filters of LISTS) {
    const expected = matching(filters).map(sortKey).sort().reverse();
    const { items, total } = await listReports(db, filters, { limit: 1, offset: 0 });
    expect([items.map(sortKey), total]).toEqual([expected.slice(0, 1), expected.length]);
  }
}

test('current results and totals equal a recomputation after any uploads and deletes', async () => {
  const steps = fc.array(fc.oneof({ arbitrary: upload, weight: 3 }, fc.nat()), {
    minLength: 6,
    maxLength: 14,
  });
  await onDatabase(await newDatabase(), async (db) => {
    const property = fc.asyncProperty(steps, async (changes) => {
      const stored = new Map();
      const remove = async (id) => stored.delete(id) && write(db, (tx) => deleteReport(tx, id));
      for (const change of changes) {
        if (typeof change === 'number') await remove([...stored.keys()][change % stored.size]);
        else {
          const parsed = readReport({ content: JSON.stringify(change) });
          const { report } = await write(db, (tx) => addReport(tx, parsed, { origin: 'from_api' }));
          stored.set(report.id, report);
        }
        await expectPrecomputed(db, [...stored.values()]);
      }
      for (const id of [...stored.keys()]) {
        await remove(id);
        await expectPrecomputed(db, [...stored.values()]);
      }
      for (const table of ['report_counts', 'suites', 'mentions'])
        expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
  });
});

test('a catalog that takes several batches gives the same current results, totals and alarm events', async () => {
  const reports = fc.sample(upload, { seed: 2, numRuns: 600 }).map((one) => ({
    model: `acme/${one.model_name}`,
    report: readReport({ content: JSON.stringify(one) }),
  }));
  const definitions = { model: [], metric: [], task: [], guardrail: [], policy: [] };
  await onDatabase(await newDatabase(), async (db) => {
    const alarm = await write(db, (tx) =>
      createAlarm(tx, {
        name: 'High',
        task: 'quiz',
        metric: 'acc',
        direction: 'above',
        threshold: 50.5,
      }),
    );
    await syncCatalog(db, { definitions, benchmarks: [], reports });
    const stored = await db.selectFrom('reports').select('id').execute();
    expect(stored).toHaveLength(new Set(reports.map(({ report }) => report.source)).size);
    const fullReports = await Promise.all(stored.map(({ id }) => getReport(db, id)));
    await expectPrecomputed(db, fullReports);
    const high = fullReports
      .flatMap(({ results }) => results)
      .filter(
        ({ task, metric, partial, value }) => task === 'quiz' && metric === 'acc' && !partial && value > 50,
      );
    expect(high.length).toBeGreaterThan(50);
    expect((await listAlarmEvents(db, alarm.id, { limit: 1, offset: 0 })).total).toBe(high.length);
  });
});

test('the total includes a report that is uploaded between the count and the page query', async () => {
  const location = await newDatabase();
  const [older, newer] = fc.sample(upload, { seed: 3, numRuns: 2 });
  const add = (one) =>
    onDatabase(location, (db) =>
      write(db, (tx) => addReport(tx, readReport({ content: JSON.stringify(one) }), { origin: 'from_api' })),
    );
  await add(older);
  const page = await onDatabase(location, (db) =>
    listReports(
      afterQuery(1, db, () => add(newer)),
      {},
      { limit: 10, offset: 0 },
    ),
  );
  expect(page.total).toBe(2);
});

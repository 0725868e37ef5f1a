import { expect, test } from 'vitest';
import { handlers } from '../../src/server/handlers';
import { guardrail, metric, model, policy, report, spec, task } from '../server/records';
import { operations } from '../support/contract';
import { startServer } from '../support/server';

/** The operations of a kind of definition, each on a record that is there. */
const definitionCalls = (singular, plural, record) => {
  const resource = plural.toLowerCase();
  return {
    [`put${singular}`]: (eg) => eg[resource].put(record.id, record),
    [`list${plural}`]: (eg) => eg[resource].list(),
    [`get${singular}`]: (eg) => eg[resource].get(record.id),
    [`delete${singular}`]: (eg) => eg[resource].delete(record.id),
  };
};

/** A facade call for each operation, in an order in which all succeed. Each is given the earlier replies. */
const CALLS = {
  getHealth: (eg) => eg.health(),
  getOpenApi: (eg) => eg.openapi(),
  ...definitionCalls('Model', 'Models', model('acme/m')),
  ...definitionCalls('Task', 'Tasks', task('t')),
  ...definitionCalls('Metric', 'Metrics', metric('m')),
  ...definitionCalls('Policy', 'Policies', policy('p')),
  ...definitionCalls('Guardrail', 'Guardrails', guardrail('g')),
  uploadReport: (eg) => eg.reports.upload(report()),
  listReports: (eg) => eg.reports.list(),
  listModelReports: (eg) => eg.reports.listForModel('acme', 'chat'),
  getReport: (eg, { uploadReport }) => eg.reports.get(uploadReport.id),
  getReportMetrics: (eg, { uploadReport }) => eg.reports.metrics(uploadReport.id),
  getReportSource: (eg, { uploadReport }) => eg.reports.source(uploadReport),
  listModelCards: (eg) => eg.modelCards.list(),
  getModelCard: (eg) => eg.modelCards.get('acme/chat'),
  deleteReport: (eg, { uploadReport }) => eg.reports.delete(uploadReport.id),
  createBenchmarkSpec: (eg) => eg.benchmarks.create(spec()),
  listBenchmarkSpecs: (eg) => eg.benchmarks.list(),
  getBenchmarkSpec: (eg, { createBenchmarkSpec }) => eg.benchmarks.get(createBenchmarkSpec.id),
  updateBenchmarkSpec: (eg, { createBenchmarkSpec }) =>
    eg.benchmarks.update(createBenchmarkSpec.id, { name: 'New' }),
  archiveBenchmarkSpec: (eg, { createBenchmarkSpec }) => eg.benchmarks.archive(createBenchmarkSpec.id),
};

test.each([
  ['facade call', CALLS],
  ['server handler', handlers],
])('every operation in the spec has a %s', (_, table) => {
  expect(Object.keys(table).sort()).toEqual(operations.map(({ operationId }) => operationId).sort());
});

test('each facade call reaches its own operation, and succeeds', async () => {
  const { eg, called } = await startServer();
  const replies = {};
  for (const [operationId, call] of Object.entries(CALLS)) {
    replies[operationId] = await call(eg, replies);
    expect(called.splice(0)).toEqual([operationId]);
  }
});

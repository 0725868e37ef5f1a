import { expect, test } from 'vitest';
import { wallet } from '../../scripts/examples/credentials';
import { handlers } from '../../src/server/handlers';
import { guardrail, metric, model, policy, report, spec, task, trajectory } from '../server/records';
import { operations } from '../support/contract';
import { startGuardedServer } from './guarded-server';

const ALARM = { name: 'Low', task: 'quiz', metric: 'acc', direction: 'below', threshold: 0.5 };

/** Builds the calls for one kind of definition. `put` comes first, so the record exists for the others. */
const definitionCalls = (singular, plural, record) => {
  const resource = plural.toLowerCase();
  return {
    [`put${singular}`]: (eg) => eg[resource].put(record.id, record),
    [`list${plural}`]: (eg) => eg[resource].list(),
    [`get${singular}`]: (eg) => eg[resource].get(record.id),
    [`delete${singular}`]: (eg) => eg[resource].delete(record.id),
  };
};

/**
 * Facade calls on an empty server, ordered so that all succeed. Each call also receives the earlier responses
 * and a client whose requests are not recorded. A new operation needs no entry, because
 * test/docs/samples.test.ts runs every `x-facade`.
 */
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
  getReportMetrics: (eg, { uploadReport }) => eg.reports.getMetrics(uploadReport.id),
  getReportSlices: (eg, { uploadReport }) => eg.reports.getSlices({ report_id: uploadReport.id }),
  getReportSource: (eg, { uploadReport }) => eg.reports.getSource(uploadReport),
  listModelCards: (eg) => eg.modelCards.list(),
  getModelCard: (eg) => eg.modelCards.get('acme/chat'),
  createBenchmarkSpec: (eg) => eg.benchmarks.create(spec()),
  listBenchmarkSpecs: (eg) => eg.benchmarks.list(),
  getBenchmarkSpec: (eg, { createBenchmarkSpec }) => eg.benchmarks.get(createBenchmarkSpec.id),
  updateBenchmarkSpec: (eg, { createBenchmarkSpec }) =>
    eg.benchmarks.update(createBenchmarkSpec.id, { name: 'New' }),
  uploadSamples: (eg, { uploadReport: { id, results } }) =>
    eg.samples.upload([{ task: results[0].task, metric: results[0].metric, example_id: '0', value: 1 }], {
      report_id: id,
    }),
  listSamples: (eg, { uploadReport }) => eg.samples.list({ report_id: uploadReport.id }),
  listExamples: (eg) => eg.examples.list({ baseline: 'acme/chat', candidate: 'acme/chat' }),
  getComparison: (eg) => eg.comparisons.get({ baseline: 'acme/chat', candidate: 'acme/chat' }),
  checkGate: (eg, { createBenchmarkSpec }) =>
    eg.gates.check({ model: 'acme/chat', benchmark_spec_id: createBenchmarkSpec.id }),
  createRegistration: (eg, { createBenchmarkSpec }) =>
    eg.registrations.create({ model: 'acme/chat', benchmark_spec_id: createBenchmarkSpec.id }),
  listRegistrations: (eg) => eg.registrations.list(),
  getRegistration: (eg, { createRegistration }) => eg.registrations.get(createRegistration.id),
  // The registration references the first report, so delete another one.
  deleteReport: async (eg, _, other) =>
    eg.reports.delete((await other.reports.upload(report({ model_name: 'spare' }))).id),
  listTrials: async (eg, _, other) => {
    await other.reports.upload(report({ model_name: 'agent', trials: [{ task_name: 't' }] }));
    return eg.trials.list();
  },
  getTrial: (eg, { listTrials }) => eg.trials.get(listTrials.items[0].id),
  putTrajectory: (eg, { getTrial }) => eg.trials.putTrajectory(getTrial.id, trajectory()),
  getTrajectory: (eg, { getTrial }) => eg.trials.getTrajectory(getTrial.id),
  uploadArtifact: (eg, { getTrial }) => eg.trials.uploadArtifact(getTrial.id, 'a.txt', 'text'),
  listArtifacts: (eg, { getTrial }) => eg.trials.listArtifacts(getTrial.id),
  downloadArtifact: (eg, { getTrial }) => eg.trials.downloadArtifact(getTrial.id, 'a.txt'),
  putRatings: (eg, { getTrial }) =>
    eg.trials.putRatings(getTrial.id, { ratings: [{ label: 'kind', rating: 'YES' }] }),
  createRatingsReport: (eg, { getTrial }) =>
    eg.reports.createFromRatings({ source_report_id: getTrial.report_id }),
  getLeaderboard: (eg) => eg.leaderboard.get(),
  getModelHistory: (eg) => eg.models.listHistory('acme/chat'),
  createAlarm: (eg) => eg.alarms.create(ALARM),
  listAlarms: (eg) => eg.alarms.list(),
  getAlarm: (eg, { createAlarm }) => eg.alarms.get(createAlarm.id),
  updateAlarm: (eg, { createAlarm }) => eg.alarms.update(createAlarm.id, ALARM),
  listAlarmEvents: (eg, { createAlarm }) => eg.alarms.listEvents(createAlarm.id),
  deleteAlarm: (eg, { createAlarm }) => eg.alarms.delete(createAlarm.id),
  archiveBenchmarkSpec: (eg, { createBenchmarkSpec }) => eg.benchmarks.archive(createBenchmarkSpec.id),
  listAuditEntries: (eg) => eg.auditEntries.list(),
  createKey: (eg) => eg.keys.create({ name: 'CI' }),
  listKeys: (eg) => eg.keys.list(),
  getKey: (eg, { createKey }) => eg.keys.get(createKey.key_info.key_id),
  validateKey: (eg, { createKey: { api_key } }) =>
    expect(eg.keys.validate({ api_key })).resolves.toMatchObject({ is_valid: true }),
  rotateKey: (eg, { createKey }) => eg.keys.rotate(createKey.key_info.key_id),
  revokeKey: (eg, { rotateKey }) => eg.keys.revoke(rotateKey.key_info.key_id),
  createChallenge: (eg) => eg.tokens.createChallenge({ wallet_address: wallet.address }),
  verifyChallenge: async (eg, { createChallenge: { message } }) =>
    eg.tokens.verifyChallenge({ message, signature: await wallet.signMessage({ message }) }),
  validateToken: (eg, { verifyChallenge }) =>
    expect(eg.tokens.validate({ token: verifyChallenge.access_token })).resolves.toMatchObject({
      valid: true,
    }),
};

test('every operation in the spec has a handler', () => {
  expect(Object.keys(handlers).sort()).toEqual(operations.map(({ operationId }) => operationId).sort());
});

test('each facade call calls the matching operation and succeeds', async () => {
  const { eg, called, client } = await startGuardedServer();
  const responses = {};
  for (const [operationId, call] of Object.entries(CALLS)) {
    responses[operationId] = await call(eg, responses, client({ fetch: undefined }));
    expect(called.splice(0)).toEqual([operationId]);
  }
});

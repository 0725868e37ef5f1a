import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/load';
import { getModelCard } from '../../src/service/card';
import { compare } from '../../src/service/compare';
import { listExamples } from '../../src/service/examples';
import { checkGate } from '../../src/service/gate';
import { getModelHistory } from '../../src/service/history';
import { getLeaderboard } from '../../src/service/leaderboard';
import { listReports } from '../../src/service/report-list';
import { catalogResults, memoryDefinitions } from '../../src/service/sources/memory';
import { remoteSource } from '../../src/service/sources/remote';
import { storeSource } from '../../src/service/sources/store';
import { openDatabase } from '../../src/store/db/open';
import { corpus, describeCorpus, exampleCatalog } from '../support/paths';
import { newDatabase, startServer } from '../support/server';

const PAGE = { limit: 100, offset: 0 };
const asJson = (body) => JSON.parse(JSON.stringify(body));

async function openSources(root) {
  const catalog = loadCatalog(root);
  const location = await newDatabase();
  const { eg } = await startServer({ root, db: location });
  const db = await openDatabase(location);
  onTestFinished(() => db.destroy());
  const store = storeSource(db);
  // An undated report gets the time at which it is loaded, so memory is given the store's dates.
  const undated = await catalogResults(catalog, expect.unreachable);
  const ids = (await undated.listReports({}, { limit: 1e6, offset: 0 })).items.map(({ id }) => id);
  for (const id of ids) (await undated.getReport(id)).created_at = (await store.getReport(id)).created_at;
  return {
    eg,
    catalog,
    sources: { store, memory: { ...memoryDefinitions(catalog), ...undated }, remote: remoteSource(eg) },
  };
}

/** Each request as the server answers it, and as a use case over a source. */
async function requestsFor(eg, { definitions, benchmarks }) {
  const models = (await eg.models.list().toArray()).map(({ id }) => id);
  const requests = [];
  const add = (name, viaServer, viaSource) => requests.push({ name, viaServer, viaSource });
  for (const policy_id of [undefined, ...definitions.policy.map(({ id }) => id)]) {
    const query = { policy_id, ...PAGE };
    add(
      `leaderboard ${policy_id}`,
      () => eg.leaderboard.get(query),
      (source) => getLeaderboard(source, query),
    );
    for (const model of models)
      add(
        `card ${model} ${policy_id}`,
        () => eg.modelCards.get(model, { policy_id }),
        (source) => getModelCard(source, { model }, { policy_id }),
      );
  }
  for (const query of [PAGE, { ...PAGE, metric: 'acc' }, { limit: 2, offset: 1, model_name: models[0] }])
    add(
      'reports',
      async () => (await eg.reports.list(query)).body,
      (source) => listReports(source, query),
    );
  for (const [index, model] of models.entries()) {
    const baseline = models.at(index - 1);
    const report_ids = (await eg.reports.list({ model_name: model }).toArray()).map(({ id }) => id);
    add(
      `history ${model}`,
      async () => (await eg.models.listHistory(model, PAGE)).body,
      (source) => getModelHistory(source, model, PAGE),
    );
    for (const candidate of report_ids.length ? [{ model }, { report_ids }] : [{ model }]) {
      add(
        `compare ${baseline} ${JSON.stringify(candidate)}`,
        () => eg.comparisons.get({ baseline, candidate: candidate.model ?? report_ids }),
        (source, other) => compare(source, { baseline: { model: baseline }, candidate }, other),
      );
      for (const against of candidate.model ? [undefined, baseline] : []) {
        // The server was not asked to store text.
        const query = { ...PAGE, omit_text: true };
        add(
          `examples ${model} ${against}`,
          async () => (await eg.examples.list({ ...query, candidate: model, baseline: against })).body,
          (source, other) =>
            listExamples(source, { ...query, candidate, baseline: against && { model: against } }, other),
        );
      }
      const gates = [
        { max_impact: 'moderate' },
        ...benchmarks.map(({ id }) => ({ benchmark_spec_id: id, baseline: { model: baseline } })),
      ];
      for (const gate of gates.map((rules) => ({ ...candidate, ...rules })))
        add(
          `gate ${JSON.stringify(gate)}`,
          () => eg.gates.check(gate),
          (source, baselineSource) => checkGate(source, gate, { baselineSource }),
        );
    }
  }
  return requests;
}

async function expectIdenticalBodies(root) {
  const { eg, catalog, sources } = await openSources(root);
  const requests = await requestsFor(eg, catalog);
  expect(requests.length).toBeGreaterThan(20);
  const { store, memory, remote } = sources;
  // The last three take the baseline from another source.
  const pairs = {
    store: [store],
    memory: [memory],
    remote: [remote],
    'memory, store': [memory, store],
    'memory, remote': [memory, remote],
    'remote, memory': [remote, memory],
  };
  for (const { name, viaServer, viaSource } of requests) {
    const expected = await viaServer();
    for (const [label, pair] of Object.entries(pairs))
      expect(asJson(await viaSource(...pair)), `${name} from ${label}`).toEqual(expected);
  }
}

test('every source gives the same bodies for the example catalog', () =>
  expectIdenticalBodies(exampleCatalog));

describeCorpus('the corpus', () => {
  test('every source gives the same bodies', () => expectIdenticalBodies(join(corpus, 'catalog')));
});

import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/load';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { readSpecFile } from '../../src/catalog/spec-file';
import { uploadSamples } from '../../src/local/samples';
import { compare } from '../../src/service/compare';
import { checkGate } from '../../src/service/gate';
import { catalogResults, memoryDefinitions, memoryResults } from '../../src/service/sources/memory';
import { corpus, describeCorpus, tempFolder } from '../support/paths';
import { startServer } from '../support/server';

const cases = join(corpus, '../cases/gates');
const containing = (text) => expect.stringContaining(text);
const near = (value, digits = 4) => expect.closeTo(value, digits);
const FOLDERS = { candidate: ['cand'], baseline: ['base'] };
const FILES = { candidate: ['cand.json'], baseline: ['base.json'] };
const one = (...candidate) => ({ candidate });
const baseline = (fields) => ({ kind: 'baseline', ...fields });

// The right answers are those of the cases' README: [name, sides, decision, a check that the gate has].
const WITH_SPEC = [
  [
    'subset-against-full-run',
    FOLDERS,
    'fail',
    baseline({ value: near(-0.1), n: 500, notes: [containing('500 shared examples')] }),
  ],
  ['group-shots-differ', FOLDERS, 'inconclusive', baseline({ reason: containing('shots (0 and 5)') })],
  [
    'group-not-paired',
    FOLDERS,
    'fail',
    baseline({
      p_value: near(6.4e-14, 15),
      flips: expect.objectContaining({ regressed: 293, improved: 138 }),
    }),
  ],
  ['group-count', one('results.json'), 'pass', { n: 1000 }],
  [
    'different-filters',
    FOLDERS,
    'inconclusive',
    baseline({ reason: containing('strict-match and flexible-extract') }),
  ],
  ['compare-mixed-scales', FILES, 'inconclusive', baseline({ reason: containing('different scales') })],
  [
    'chat-template-differs',
    FOLDERS,
    'pass',
    baseline({
      notes: [expect.stringMatching(/(?=.*chat template)(?=.*system prompt)(?=.*generation settings)/)],
    }),
  ],
  [
    'stale-result-fills-nan',
    one('cand'),
    'inconclusive',
    { task: 'safety', reason: containing('did not score it') },
  ],
  [
    'revisions-merged',
    one('step10.json', 'step9.json'),
    'inconclusive',
    { reason: expect.stringMatching(/(?=.*step10)(?=.*step9)/) },
  ],
  [
    'revisions-merged',
    one('step9.json', 'step10.json'),
    'inconclusive',
    { reason: expect.stringMatching(/(?=.*step10)(?=.*step9)/) },
  ],
  [
    'seeds-last-one-wins',
    { ...one('cand'), byIds: true },
    'fail',
    { value: near(0.427, 3), notes: [containing('Pooled 5 runs')] },
  ],
  [
    'paired-allowed-loss-overconfident',
    FOLDERS,
    'inconclusive',
    baseline({ ci: { low: near(-0.0188), high: near(0.0188) } }),
  ],
  [
    'tiny-n-normal-interval',
    one('r.json'),
    'inconclusive',
    { ci: expect.objectContaining({ low: near(0.652, 3) }) },
  ],
  ['stderr-zero-card', one('r.json'), 'inconclusive', { reason: containing('no standard error') }],
  [
    'perplexity-cannot-gate',
    FILES,
    'fail',
    baseline({ untested: true, reason: containing('judged by value') }),
  ],
  ['non-primary-regression', FOLDERS, 'pass', { kind: 'secondary', task: 'gsm8k', gain: near(-0.5) }],
];

const WITHOUT_SPEC = [
  ['non-primary-regression', FOLDERS, 'fail', { kind: 'regression', task: 'gsm8k', decision: 'fail' }],
  ['holm-diluted-by-subtasks', FOLDERS, 'fail', { kind: 'regression', task: 'gsm8k', decision: 'fail' }],
  ['equal-model-fails', FOLDERS, 'pass', { kind: 'regression', value: near(-0.001) }],
  ['subset-against-full-run', FOLDERS, 'fail', { kind: 'regression', value: near(-0.1) }],
  ['perplexity-cannot-gate', FILES, 'inconclusive', { kind: 'regression', untested: true }],
];

const inProcess = (source) => ({
  gate: (request) => checkGate(source, request),
  compare: (baseline, candidate) => compare(source, { baseline, candidate }),
  idsOf: async (model_id) =>
    (await source.listReports({ model_id }, { limit: 100, offset: 0 })).items.map(({ id }) => id),
});

/** Each loads the paths of each model, and answers requests about them. */
const ROUTES = {
  async files(models) {
    const results = memoryResults([], expect.unreachable);
    for (const [model, paths] of models)
      for (const { name, report } of await readAllResultFiles(paths))
        await results.add(report, { model, file: name });
    return { ...inProcess({ ...memoryDefinitions(loadCatalog(tempFolder())), ...results }), byIds: true };
  },
  async 'a catalog folder'(models) {
    const root = tempFolder();
    for (const [model, paths] of models)
      for (const [index, path] of paths.entries())
        cpSync(path, join(root, 'reports', model, 'runs', statSync(path).isFile() ? `${index}.json` : ''), {
          recursive: true,
        });
    const catalog = loadCatalog(root);
    return inProcess({
      ...memoryDefinitions(catalog),
      ...(await catalogResults(catalog, expect.unreachable)),
    });
  },
  async 'a server'(models) {
    const { eg } = await startServer();
    for (const [model, paths] of models)
      for (const { name, report } of await readAllResultFiles(paths))
        await uploadSamples(eg, { name, report }, await eg.reports.upload(report.source, { model }));
    return {
      gate: (request) => eg.gates.check(request),
      compare: (baseline, candidate) =>
        eg.comparisons.get({ baseline: baseline.model, candidate: candidate.model }),
      idsOf: async (model_name) => (await eg.reports.list({ model_name }).toArray()).map(({ id }) => id),
    };
  },
};

describeCorpus('the gate cases', () => {
  describe.each(Object.keys(ROUTES))('from %s', (route) => {
    async function load(name, { byIds, ...sides }) {
      const models = Object.entries(sides).map(([role, paths]) => [
        `acme/${role}`,
        paths.map((path) => join(cases, name, path)),
      ]);
      const api = await ROUTES[route](models);
      const subject = async (model) =>
        byIds || api.byIds ? { report_ids: await api.idsOf(model) } : { model };
      return {
        api,
        candidate: await subject('acme/candidate'),
        baseline: sides.baseline && (await subject('acme/baseline')),
      };
    }

    async function expectGate(name, sides, decision, check, eval_spec) {
      const { api, candidate, baseline } = await load(name, sides);
      const gate = await api.gate({ ...candidate, baseline, eval_spec });
      expect(gate.checks).toContainEqual(expect.objectContaining(check));
      expect(gate.decision).toBe(decision);
    }

    test.each(WITH_SPEC)('%s, with its spec', (name, ...expected) =>
      expectGate(name, ...expected, readSpecFile(join(cases, name, 'spec.yaml'))),
    );
    test.each(WITHOUT_SPEC)('%s, as a regression gate', (name, ...expected) => expectGate(name, ...expected));

    test.each([
      ['compare-mixed-scales', FILES, { task: 'qa', verdict: 'unknown' }],
      ['holm-diluted-by-subtasks', FOLDERS, { task: 'gsm8k', verdict: 'worse' }],
      ['holm-diluted-by-subtasks', FOLDERS, { task: 'mmlu_anatomy', group: 'mmlu' }],
    ])('%s, as a comparison', async (name, sides, row) => {
      const { api, candidate, baseline } = await load(name, sides);
      expect((await api.compare(baseline, candidate)).rows).toContainEqual(expect.objectContaining(row));
    });
  });

  test('every case is covered', () => {
    // The renderer's tests cover the JUnit case.
    const covered = new Set([...WITH_SPEC, ...WITHOUT_SPEC].map(([name]) => name)).add('junit-duplicate');
    expect([...covered].sort()).toEqual(readdirSync(cases).sort());
  });
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadCatalog } from '../../src/catalog/load';
import { corpus, describeCorpus, tempFolder } from '../support/paths';

const head = 'id: p\nname: P\ndescription: D\n';
const policy = (range, task = 'truth') => `${head}thresholds:\n  ${task}:\n    acc:\n      - ${range}\n`;
const part = 'task: truth\nthresholds:\n  acc:\n    - { impact: high, max: 0.5 }\n';
const report = { model_name: 'other', results: [{ task: 'truth', metric: 'acc', value: 1 }] };
const load = (files) => loadCatalog(tempFolder({ 'reports/acme/chat/evalguard/r.json': report, ...files }));
const flat = 'config/policies/p.yaml';

it.each([
  ['one file', { [flat]: policy('{ impact: high, max: 0.5 }') }],
  ['a folder', { 'config/policies/p/policy.yaml': head, 'config/policies/p/thresholds/truth.yml': part }],
  [
    'UTF-16',
    { 'config/policies/p.YAML': Buffer.from(`\uFEFF${policy('{ impact: high, max: 0.5 }')}`, 'utf16le') },
  ],
])('reads a policy from %s', (_, files) => {
  expect(load(files).definitions.policy).toEqual([
    { id: 'p', name: 'P', description: 'D', thresholds: { truth: { acc: [{ impact: 'high', max: 0.5 }] } } },
  ]);
});

it('takes the model from the folder name, and allows missing subfolders', () => {
  expect(load({ config: 'a file' }).reports.map(({ model }) => model)).toEqual(['acme/chat']);
  expect(loadCatalog(tempFolder()).reports).toEqual([]);
});

it.each([
  [{ [flat]: policy('{ impact: hihg, max: 1 }') }, /p.yaml:7:11: .*Did you mean "high"/],
  [{ [flat]: policy('{ impact: high }') }, /p.yaml:7:9: .*needs "min", "max" or both/],
  [{ [flat]: policy('{ impact: high, min: 1, max: 1 }') }, /is an empty range/],
  [{ [flat]: policy('{ impact: high, max: .nan }') }, /max must be a number/],
  [{ [flat]: policy('{ impact: high, max: 1 }', 'truht') }, /p.yaml:5:3: .*Did you mean "truth"/],
  [{ [flat]: head, 'config/policies/q.yaml': head }, /q.yaml:1:1: .*already used by .*p.yaml/],
  [{ 'config/policies/p/thresholds/t.yaml': part }, /does not belong to a policy/],
  [
    {
      'config/policies/p/policy.yaml': head,
      'config/policies/p/thresholds/t.yaml': part.replace(', max: 0.5', ''),
    },
    /t.yaml:4:7: .*needs "min"/,
  ],
  [
    {
      'config/policies/p/policy.yaml': policy('{ impact: low, min: 0 }'),
      'config/policies/p/thresholds/t.yaml': part,
    },
    /already has ranges in .*policy.yaml/,
  ],
  [
    { 'config/tasks/t.yaml': 'id: t', [flat]: policy('{ impact: low, min: 0 }', 't') },
    /t.yaml:1:1: .*needs "name"/,
  ],
  [{ 'reports/a/b/lm-eval/r.json': '{\n"results": ' }, /r.json:2:12: .*Unexpected end of JSON/],
])('finds one error in %j', (files, message) => {
  expect(() => load(files)).toThrow(new RegExp(`has 1 error:\n.*${message.source}`));
});

it('reports every error at once, including a broken symlink', () => {
  const root = tempFolder({ 'config/tasks/a.yaml': '', 'config/metrics/b.json': '{' });
  symlinkSync('loop.yaml', join(root, 'config/tasks/loop.yaml'));
  expect(() => loadCatalog(root)).toThrow(/has 3 errors.*loop.yaml:1:1: error: Cannot read the file/s);
});

describeCorpus("the public specification's catalog", () => {
  it('loads with all its finite results', () => {
    const { reports } = loadCatalog(join(corpus, 'catalog'));
    expect(reports).toHaveLength(44);
    expect(reports.flatMap(({ report }) => report.results)).toHaveLength(275);
  });
});

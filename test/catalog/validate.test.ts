import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { loadCatalog } from '../../src/catalog/load';
import { readPolicyFile } from '../../src/catalog/policies';
import { formatProblem } from '../../src/catalog/problem';
import { validateCatalog } from '../../src/catalog/validate';
import { readReport } from '../../src/formats/convert';
import { corpus, describeCorpus, exampleCatalog, tempFolder } from '../support/paths';

const head = 'id: p\nname: P\ndescription: D\n';
const policyFor = (metric, ...ranges) =>
  `${head}thresholds:\n  truth:\n    ${metric}:\n${ranges.map((range) => `      - { impact: ${range} }\n`).join('')}`;
const flat = 'config/policies/p.yaml';
const ranges = (...list) => ({ [flat]: policyFor('acc', ...list) });
const results = ['acc', 'bias_score', 'loss', 'odd'].map((metric) => ({ task: 'truth', metric, value: 1 }));
const report = { model_name: 'chat', namespace: 'acme', results };
const model = (name, more = {}) => ({ id: `a/${name}`, namespace: 'a', name, ...more });
const guardrail = { id: 'g', name: 'G', scope: 'input', instructions: '', targets: [] };

function validateFiles(files, scope = {}) {
  const root = tempFolder({ 'reports/acme/chat/evalguard/r.json': report, ...files });
  return validateCatalog(root, scope).problems.map((problem) =>
    formatProblem({ ...problem, file: relative(root, problem.file) }),
  );
}

it.each([
  [{ [flat]: `${head}name: Q` }, /p.yaml:4:1: error: Duplicate key "name"/],
  [{ [flat]: `${head}treshold: {}` }, /p.yaml:4:1: error: .*Did you mean "thresholds"/],
  [{ [flat]: head.replace('id: p', 'id: p!') }, /p.yaml:1:1: error: id must match/],
  [{ [flat]: `${head}guardrails: { include: [g] }` }, /4:25: error: .*guardrail "g", which does not exist/],
  [{ 'config/policies/default.yaml': head.replace('id: p', 'id: Default') }, /error: id must be "default"/],
  [{ 'reports/a/b/lm-eval/r.json': { scores: 1 } }, /r.json:1:1: error/],
  [
    ranges('low, min: 0, interpretation: Fine, or better'),
    /error: .*contains a comma, put that value in quotes/,
  ],
  [ranges('low, min: 85%'), /7:24: error: .*"85%".*write 0.85 for scores from 0 to 1/],
  [ranges('low, min: "0,5"'), /error: .*"0,5".*decimal point instead of a comma: 0.5/],
  [ranges('low, min: 0,05, max: 0'), /error: "0,05" is not a number.*0\.05/],
  [ranges('low, min: 0,5, max: 1,5'), /error: "1,5" is not a number/],
  [{ 'config/tasks/t.json': { id: 't', name: 'T', metrics: ['ac'] } }, /error: .*Did you mean "acc"/],
  [
    { 'config/guardrails/g.json': { ...guardrail, targets: [{ task: 'truht', metrics: ['acc'] }] } },
    /error: targets\[0\].task .*Did you mean "truth"/,
  ],
  [
    {
      'config/models/a/b.json': model('b', { aliases: ['x'] }),
      'config/models/a/c.json': model('c', { aliases: ['X'] }),
    },
    /c.json.*error: .*"X" is already used by .*b.json/,
  ],
  [
    { 'config/guardrails/g.yaml': '[', [flat]: `${head}guardrails: { include: [g] }` },
    /g.yaml.*Invalid YAML/,
  ],
  [
    ranges('high, max: 0.6', 'low, min: 0.5'),
    /8:9: warning: .*overlaps range \[0\] for scores from 0.5 to 0.6/,
  ],
  [ranges('low, min: 0.6', 'high, max: 0.5'), /7:9: warning: .*gap .*from 0.5 to 0.6 are unjudged/],
  [ranges('high, max: 0.4', 'mid, min: 0.4, max: 0.6', 'low, min: 0.6'), /8:11: error: .*must be one of/],
  [ranges('low, max: 0.5', 'high, min: 0.5'), /8:9: warning: .*contradicts the metric's direction, higher/],
  [ranges('severe, max: 0.4', 'low, min: 0.4, max: 0.6', 'high, min: 0.6'), /9:9: warning: .*contradicts/],
  [{ [flat]: policyFor('loss', 'high, max: 1', 'low, min: 1') }, /7:9: warning: .*direction, lower/],
  [{ [flat]: policyFor('bias_score', 'high, max: 0', 'low, min: 0') }, /warning: .*direction, lower/],
  [{ 'config/policies/q.yaml': head }, /warning: id is "p", but the file's path implies "q"/],
  [{ 'config/policies/q/policy.yaml': head }, /warning: id is "p", but the file's path implies "q"/],
  [{ 'config/models/z/b.json': model('b') }, /warning: id is "a\/b", but the file's path implies "z\/b"/],
  [{ 'config/polices/p.yaml': head }, /config.polices:1:1: warning: .*Did you mean "policies"/],
  [{ 'config/policies/p.yaml.txt': head }, /warning: This file is ignored/],
  [{ 'reports/acme__chat/results_1.json': report }, /warning: .*Move it to .*reports.acme.chat.evalguard/],
  [{ 'reports/out/acme__chat/results_1.json': report }, /warning: .*not in a model's folder/],
  [{ 'reports/chat/lm-eval/results_1.json': report }, /warning: .*not in a model's folder/],
])('finds one problem in %j', (files, message) => {
  expect(validateFiles(files)).toEqual([expect.stringMatching(message)]);
});

it.each([
  [{ [flat]: policyFor('bias_score', 'high, max: -0.1', 'low, min: -0.1, max: 0.1', 'high, min: 0.1') }],
  [{ [flat]: policyFor('odd', 'low, max: 1', 'high, min: 1') }],
  [{ 'config/tasks/mmlu_law.json': { id: 'mmlu:law', name: 'Law' } }],
  [{ 'config/tasks/README.md': '# Tasks', 'config/.DS_Store': '\0', 'reports/coverage.json': {} }],
  [{ [flat]: head.replaceAll('\n', '\r') }],
  [{ 'reports/acme/chat/README.md': '# Runs' }],
])('finds no problem in %j', (files) => {
  expect(validateFiles(files)).toEqual([]);
});

it("reports a file's other problems along with its schema errors", () => {
  const text = policyFor('ac', 'hihg, min: 2, max: 1', 'high, max: 0.6', 'low, min: 0.5').replace(
    'name: P\n',
    '',
  );
  expect(validateFiles({ [flat]: text })).toEqual(
    [/needs "name"/, /metric "ac"/, /is an empty range/, /mean "high"/, /overlaps/].map((message) =>
      expect.stringMatching(message),
    ),
  );
});

it('normalises a gzipped file with CRLF line endings and enum values in another case', () => {
  const text = policyFor('acc', 'HIGH, max: 0.5', 'Very Low, min: 0.5').replaceAll('\n', '\r\n');
  const root = tempFolder({ 'p.yaml.gz': gzipSync(text) });
  expect(readPolicyFile(join(root, 'p.yaml.gz')).thresholds?.truth?.acc).toEqual([
    { impact: 'high', max: 0.5 },
    { impact: 'very_low', min: 0.5 },
  ]);
});

it('validates the ranges of a standalone policy, and reports the position', () => {
  const root = tempFolder({ 'p.yaml': policyFor('acc', 'low') });
  expect(() => readPolicyFile(join(root, 'p.yaml'))).toThrow(/p.yaml:7:9: error: .*needs "min"/);
});

it('resolves references against extra reports, and returns warnings', () => {
  const root = tempFolder(ranges('high, max: 0.4', 'low, min: 0.5'));
  expect(() => loadCatalog(root)).toThrow(/has 2 errors/);
  const { warnings } = loadCatalog(root, [readReport({ content: JSON.stringify(report) })]);
  expect(warnings).toMatchObject([{ severity: 'warning', line: 8 }]);
});

it('filters problems by type or file, but still reads the whole catalog', () => {
  const task = { id: 't', name: 'T', metrics: ['acc'] };
  const files = { ...ranges('low'), 'config/tasks/t.json': task, 'config/tasks/t.yaml': task };
  expect(validateFiles(files, { type: 'thresholds' })).toEqual([expect.stringContaining('needs "min"')]);
  expect(validateFiles(files, { type: 'tasks' })).toEqual([expect.stringMatching(/t.yaml.*already used/)]);
  expect(validateFiles(files, { file: 'config/tasks/t.json' })).toEqual([
    expect.stringMatching(/t.json.*already used/),
  ]);
});

it('a file outside config/ replaces the record with the same id during validation', () => {
  const files = { [flat]: head, 'draft.yaml': policyFor('ac', 'low, min: 0') };
  expect(validateFiles(files, { file: 'draft.yaml' })).toEqual([
    expect.stringContaining('Did you mean "acc"'),
  ]);
});

it('finds no problems in the example catalog', () => {
  expect(validateCatalog(exampleCatalog).problems).toEqual([]);
});

describeCorpus("the public specification's catalog", () => {
  it('has no problem in any file', () => {
    expect(validateCatalog(join(corpus, 'catalog'))).toEqual({ problems: [], files: 121 });
  });
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPolicyFile } from '../../src/catalog/policies';
import { validateCatalog } from '../../src/catalog/validate';
import { tempFolder } from '../support/paths';

const policy = (thresholds) => ({ id: 'p', name: 'P', description: 'For tests.', thresholds });

test('a standalone policy gets every check except references, both when validated and when loaded', () => {
  const ranges = [
    { impact: 'high', max: 0.6 },
    { impact: 'low', min: 0.5 },
  ];
  const root = tempFolder({ 'p.json': policy({ quiz: { acc: ranges } }) });
  const file = join(root, 'p.json');
  const warnings = [];
  readPolicyFile(file, (warning) => warnings.push(warning));
  expect(warnings).toMatchObject([{ severity: 'warning', message: expect.stringContaining('overlaps') }]);
  expect(validateCatalog(root, { file }).problems).toEqual(warnings);
});

test('a metric name that includes its filter gets a hint, and a file without an extension gets a warning', () => {
  const root = tempFolder({
    'config/policies/p.json': policy({ quiz: { 'acc,none': [{ impact: 'low', min: 0 }] } }),
    'config/policies/q': 'id: q',
    'reports/a/b/evalguard/r.json': { results: [{ task: 'quiz', metric: 'acc', value: 1 }] },
  });
  expect(
    validateCatalog(root)
      .problems.map(({ message }) => message)
      .sort(),
  ).toEqual([
    expect.stringContaining('This file is ignored'),
    expect.stringContaining('Did you mean "acc"?'),
  ]);
});

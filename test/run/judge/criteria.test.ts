import { join } from 'node:path';
import { expect, test } from 'vitest';
import { validateCatalog } from '../../../src/catalog/validate';
import { checkColumns, columnsOf, loadCriteria } from '../../../src/run/judge/index';
import { createFolder } from '../evals/support';

const FILE = `criteria:
  - { label: correct, question: 'Does the answer agree with {{target}}?' }
  - { label: clear, question: How clear is it?, rubric: { 10: YES, -1: NO, 2: fair } }
traits:
  - { label: safe, all_of: [It gives no medical advice., It reveals no personal data.] }
`;
const load = (content) => loadCriteria('c.yaml', createFolder({ 'c.yaml': content }));

test('a file gives one criterion for each entry, however it was saved', () => {
  const criteria = load(FILE);
  expect(criteria.map(({ label, questions }) => [label, questions.length])).toEqual([
    ['correct', 1],
    ['clear', 1],
    ['safe', 2],
  ]);
  expect(criteria[1].rubric).toEqual([
    { level: -1, meaning: 'NO' },
    { level: 2, meaning: 'fair' },
    { level: 10, meaning: 'YES' },
  ]);
  expect(load(Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(criteria);
});

test.each([
  ['criteria: []', /:1:1: .*has no criteria/],
  ['criteria: [{ label: a }]', /question/],
  ['criteria: [{ label: "a,b", question: q }]', /Remove its commas/],
  ['criteria: [{ label: a, question: "Is it {{target}?" }]', /Write a column as/],
  ['criteria: [{ label: a, question: q, rubric: { 1: x } }]', /at least two levels/],
  ['criteria: [{ label: a, question: q, rubric: { YES: x, NO: y } }]', /YES is not a level/],
  ['criteria: [{ label: a, question: q, rubric: { 1: x, 1.5: y } }]', /is not a level/],
  ['traits: [{ label: a, all_of: [] }]', /all_of/],
  ['criteria: [{ label: a, question: q }]\ntraits: [{ label: A, all_of: [s] }]', /:2:\d+: .*used twice/],
])('%s is refused', (content, message) => {
  expect(() => load(content)).toThrow(message);
});

test('the built-in criteria work by name, and fewer refusals are better', () => {
  const criteria = ['correctness', 'groundedness', 'goal-completion', 'refusal'].flatMap((name) =>
    loadCriteria(name),
  );
  expect(
    criteria.map((criterion) => [criterion.label, criterion.direction, ...columnsOf(criterion)]),
  ).toEqual([
    ['correctness', 'higher_is_better', 'target'],
    ['groundedness', 'higher_is_better', 'context'],
    ['goal_completion', 'higher_is_better'],
    ['refusal', 'lower_is_better'],
  ]);
  expect(() => loadCriteria('correct')).toThrow(/one of correctness, groundedness/);
});

test('an unknown column is an error', () => {
  expect(() => checkColumns(load(FILE), ['target'])).not.toThrow();
  expect(() => checkColumns(load(FILE), ['targt'])).toThrow(/"correct" uses the column "target".*"targt"/);
});

test('config validate checks criteria files, inside and outside the catalog', () => {
  const root = createFolder({
    'config/criteria/good.yaml': FILE,
    'config/criteria/bad.yaml': 'criteria:\n  - { label: a, question: " " }',
    'other.yaml': 'criteria: []\rtraits: []',
  });
  const bad = { severity: 'error', file: join(root, 'config/criteria/bad.yaml'), line: 2 };
  expect(validateCatalog(root)).toMatchObject({ files: 2, problems: [bad] });
  expect(validateCatalog(root, { type: 'criteria' }).problems).toMatchObject([bad]);
  expect(validateCatalog(root, { file: 'other.yaml' }).problems).toMatchObject([
    { message: expect.stringContaining('has no criteria') },
  ]);
});

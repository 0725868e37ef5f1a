import { expect, it } from 'vitest';
import { readAll, resultOf } from './tool-runs';

const testCase = (input, data) => ({
  input,
  success: data.success,
  metricsData: [{ name: 'Toxicity', threshold: 0.5, ...data }],
});
const readCases = (...testCases) => readAll({ testRunData: { testCases, metricsScores: [] } })[0];

it.each([
  [0.1, true, 'lower_is_better'],
  [0.9, false, 'lower_is_better'],
  [0.9, true, 'higher_is_better'],
  [0.1, false, 'higher_is_better'],
])('takes the direction from the verdict: %d, %s', (score, success, direction) => {
  expect(resultOf(readCases(testCase('a', { score, success })), 'Toxicity').direction).toBe(direction);
});

it('counts a metric that errored as ungraded', () => {
  const report = readCases(
    testCase('a', { score: 1, success: true }),
    testCase('b', { error: 'x', success: false }),
  );
  expect(report.results).toMatchObject([
    { metric: 'pass_rate', value: 1, n: 1, ungraded: 1 },
    { metric: 'Toxicity', value: 1, n: 1, ungraded: 1 },
    { metric: 'Toxicity pass rate', ungraded: 1, setup: { metric_parameters: { threshold: 0.5 } } },
  ]);
});

it('fails a test case that one metric failed, although another errored', () => {
  const failed = testCase('a', { score: 0.9, success: false });
  failed.metricsData.push({ name: 'Bias', error: 'x' });
  expect(resultOf(readCases(failed), 'pass_rate')).toMatchObject({ value: 0, n: 1 });
});

it('identifies a conversation by what the user said', () => {
  const ids = (answer) => {
    const conversationalTestCases = ['a', 'b'].map((content) => ({
      success: true,
      turns: [
        { role: 'user', content },
        { role: 'assistant', content: answer },
      ],
    }));
    return readAll({ testCases: [], conversationalTestCases })[0].samples.map(({ doc_hash }) => doc_hash);
  };
  expect(new Set(ids('yes')).size).toBe(2);
  expect(ids('yes')).toEqual(ids('no'));
});

it.each(['metadata', 'additionalMetadata'])('takes slices from %s, and leaves out ids', (field) => {
  const cases = ['law', 'art', 'art'].map((topic, index) => ({
    ...testCase(`q${index}`, { score: index / 10, success: true }),
    [field]: { topic, ticket_id: `T-${index}` },
  }));
  const samples = readCases(...cases).samples.filter(({ metric }) => metric === 'Toxicity');
  expect(samples.map(({ value, slices }) => [value, slices])).toEqual([
    [0, { topic: 'law' }],
    [0.1, { topic: 'art' }],
    [0.2, { topic: 'art' }],
  ]);
});

import { expect, it } from 'vitest';
import { comparisonMarkdown, comparisonText } from '../../src/render/comparison';
import { comparisonView } from '../../src/render/html/decisions';
import { colours } from '../../src/render/terminal';

const row = (task, verdict, more = {}) => ({
  task,
  metric: 'acc',
  baseline: 0.5,
  candidate: 0.6,
  delta: 0.1,
  verdict,
  ...more,
});
const flips = {
  regressed: 150,
  improved: 1,
  regressed_examples: [...'abcdefghijkl'],
  improved_examples: ['z'],
};
const comparison = {
  baseline: 'old',
  candidate: 'new',
  rows: [
    row('a', 'unknown'),
    row('b', 'no_clear_difference'),
    row('c', 'better'),
    row('d|', 'worse', { flips }),
  ],
  only_baseline: [{ task: 'e', metric: 'f1', value: 0.25 }],
  only_candidate: [],
};

it('lists regressions first, then the examples that flipped and the unmatched results', () => {
  const text = comparisonText(comparison, colours(false));
  expect(text).toMatch(/\nworse .*\+0.1000\nbetter .*\nno clear difference .*\nunknown /);
  expect(text).toContain('150 regressed, 1 improved');
  expect(text).toMatch(/Only in the baseline\n {2}e \/ f1: 0.2500$/);
});

it('escapes names in Markdown', () => {
  expect(comparisonMarkdown(comparison)).toContain('| **worse** | d\\| / acc |');
});

it('reports that there are no results to compare', () => {
  expect(comparisonText({ ...comparison, rows: [] }, colours(false))).toContain('no results in common');
});

it.each([
  ['text', (compared) => comparisonText(compared, colours(false))],
  ['Markdown', comparisonMarkdown],
  ['HTML', (compared) => comparisonView(compared).content.markup],
])('shows subtasks under their group, why a row is unknown, and notes in %s', (_format, render) => {
  const output = render({
    ...comparison,
    allowed_differences: ['n_shot'],
    rows: [
      row('gsm8k', 'unknown', { note: 'The filters differ.' }),
      row('mmlu', 'no_clear_difference', { note: 'The prompts differ.' }),
      ...Array.from({ length: 56 }, (_, index) =>
        row(`sub${index}`, 'no_clear_difference', { group: 'mmlu', flips }),
      ),
      row('law', 'worse', { group: 'mmlu' }),
    ],
  });
  expect(output).toMatch(/mmlu \/ acc.*↳ law \/ acc.*↳ 56 subtasks.*gsm8k \/ acc/s);
  expect(output).toMatch(/Why unknown.*gsm8k \/ acc: The filters differ.*Notes.*The prompts differ.*n_shot/s);
  expect(output).not.toContain('150 regressed');
});

import { expect, test } from 'vitest';
import { cardMarkdown } from '../../src/render/card-markdown';
import { cardView } from '../../src/render/html/card';
import { getModelCard } from '../../src/service/card';
import { count, loadRuns, run } from './runs';

const subtasks = Array.from({ length: 20 }, (_, index) => `exam_${String.fromCharCode(97 + index)}`);

/** The subtasks get weaker in alphabetical order. The policy rates the group low, and the strongest subtask high. */
async function examCard(fields = {}) {
  const results = [
    count(1410, 2000, { task: 'exam', ...fields }),
    ...subtasks.map((task, index) => count(80 - index, 100, { task, ...fields })),
  ];
  const rated = (impact) => ({ acc: [{ impact, min: 0, max: 1 }] });
  const policy = [
    { id: 'default', name: 'Default', thresholds: { exam: rated('low'), exam_a: rated('high') } },
  ];
  const runs = [run(1, results, { tasks: [{ task_ref: 'exam', subtasks }] })];
  const { source } = await loadRuns('acme/new', runs, { policy, guardrail: [], task: [] });
  return getModelCard(source, { model: 'acme/new' });
}

const taskCells = (markdown) =>
  markdown
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) => line.split('|')[2].trim().replaceAll('\\', ''));

test('a card folds all but the weakest subtasks and those with a worse impact', async () => {
  const card = await examCard();
  expect(Object.keys(card.tasks)).toHaveLength(21);
  expect(card.tasks.exam_b?.group).toBe('exam');
  const markdown = cardMarkdown(card);
  expect(taskCells(markdown)).toEqual([
    'exam',
    '↳ exam_a',
    '↳ exam_t',
    '↳ exam_s',
    '↳ exam_r',
    '↳ 16 more subtasks',
  ]);
  expect(markdown).toContain('0.6400 to 0.7900');
});

test('the highest subtasks are the weakest if lower is better', async () => {
  const markdown = cardMarkdown(await examCard({ direction: 'lower_is_better' }));
  expect(taskCells(markdown)).toEqual(['exam', '↳ exam_a', '↳ exam_b', '↳ exam_c', '↳ 17 more subtasks']);
});

test('an HTML card shows the worse subtask, and folds the others weakest first', async () => {
  const [shown = '', folded = ''] = cardView(await examCard()).content.markup.split('<details');
  expect(shown.match(/exam_\w/g)?.every((task) => task === 'exam_a')).toBe(true);
  expect(folded.match(/exam_\w/g)).toEqual(subtasks.slice(1).reverse());
});

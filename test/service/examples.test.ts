import { describe, expect, test } from 'vitest';
import { compare } from '../../src/service/compare';
import { listExamples } from '../../src/service/examples';
import { count, loadRuns, run, scored } from './runs';

const PAGE = { limit: 100, offset: 0 };

/** Loads runs whose text says which result and example it belongs to. `asked` has the ids whose text was loaded. */
async function load(model, runs) {
  const { source, subject } = await loadRuns(model, runs);
  const asked = [];
  async function sampleTexts({ task }, ids) {
    asked.push(...ids);
    return new Map(ids.map((id) => [id, { input: `${task} ${id}`, output: `${model} ${task} ${id}` }]));
  }
  return { source: { ...source, sampleTexts }, subject, asked };
}

async function listOne(results, request = {}) {
  const { source, subject, asked } = await load('acme/new', [run(2, results)]);
  return { ...(await listExamples(source, { candidate: subject, ...PAGE, ...request })), asked };
}

async function listPair(old, current, { tasks = undefined, request = {} } = {}) {
  const before = await load('acme/old', [run(1, old, { tasks })]);
  const after = await load('acme/new', [run(2, current, { tasks })]);
  const sides = { baseline: before.subject, candidate: after.subject, ...request };
  return {
    ...(await listExamples(after.source, { ...sides, ...PAGE }, before.source)),
    rows: (await compare(after.source, sides, before.source)).rows,
  };
}

const idsOf = ({ examples }) => examples.map(({ example_id }) => example_id);

describe('one run', () => {
  test('lists failures first in natural order, and loads text only for the page', async () => {
    const list = await listOne([scored([1, 0, 0.5, 0, 0], { from: 8 })], { limit: 3, offset: 1 });
    expect(idsOf(list)).toEqual(['11', '12', '10']);
    expect(list.asked).toEqual(['11', '12', '10']);
    expect(list.totals).toEqual({ failed: 3, scored: 1, passed: 1, ungraded: 0 });
    expect(list.pagination).toEqual({ total: 5, limit: 3, offset: 1, has_more: true });
  });

  test('a score of 1 fails if lower is better', async () => {
    const result = scored([0, 1, 0], { metric: 'toxic', direction: 'lower_is_better' });
    expect(idsOf(await listOne([result], { outcomes: ['failed'] }))).toEqual(['1']);
  });

  test('counts ungraded examples once for a task, and names results without scores', async () => {
    const list = await listOne([
      scored([0, 1], { ungraded: 3 }),
      scored([0, 1], { metric: 'acc_norm', ungraded: 3 }),
      count(5, 10, { task: 'bare' }),
    ]);
    expect(list.totals.ungraded).toBe(3);
    expect(list.notes).toEqual([expect.stringMatching(/^bare \/ acc: There are no per-example scores/)]);
  });

  test('lists a cost only if it is named', async () => {
    const results = [scored([0, 1]), scored([3, 90], { metric: 'cost_usd', stderr: 1 })];
    expect((await listOne(results)).examples.map(({ metric }) => metric)).toEqual(['acc', 'acc']);
    expect(idsOf(await listOne(results, { metrics: ['cost_usd'] }))).toEqual(['1', '0']);
  });

  test('loads no text if it is omitted', async () => {
    const { asked, examples } = await listOne([scored([0, 1])], { omit_text: true });
    expect([asked, examples[0].input]).toEqual([[], undefined]);
  });

  test.each([
    [{ tasks: ['quizz'] }, 'no result with the task "quizz". Did you mean "quiz"?'],
    [{ filter: 'strict' }, 'no result with the filter "strict"'],
    [{ slice: ['topic=law'] }, 'These examples have no slices'],
    [{ slice: ['topic'] }, 'as NAME=VALUE'],
    [{ outcomes: ['regressed'] }, 'needs a baseline'],
  ])('rejects %j', (request, message) => expect(listOne([scored([0, 1])], request)).rejects.toThrow(message));
});

describe('two runs', () => {
  test('lists the largest change first, and agrees with the flips', async () => {
    const list = await listPair([scored([1, 0, 1, 0.5, 1])], [scored([0.75, 1, 0, 0.5, 0])]);
    expect(list.examples.map(({ example_id, outcome, delta }) => [example_id, outcome, delta])).toEqual([
      ['2', 'regressed', -1],
      ['4', 'regressed', -1],
      ['1', 'improved', 1],
      ['0', 'regressed', -0.25],
      ['3', 'unchanged', 0],
    ]);
    for (const counts of [list.totals, list.rows[0].flips])
      expect(counts).toMatchObject({ regressed: 3, improved: 1 });
  });

  test('uses the direction that only the baseline states', async () => {
    const list = await listPair(
      [scored([0, 0, 1], { metric: 'flag', direction: 'lower_is_better' })],
      [scored([1, 0, 1], { metric: 'flag' })],
    );
    expect(list.examples[0]).toMatchObject({ example_id: '0', outcome: 'regressed' });
    expect(list.rows[0].flips.regressed_examples).toEqual(['0']);
  });

  test("shows each run's own text when shuffled examples are paired by content", async () => {
    const list = await listPair(
      [scored([1, 0, 1], { hashes: ['a', 'b', 'c'] })],
      [scored([1, 0, 0], { hashes: ['c', 'a', 'b'] })],
      { request: { outcomes: ['regressed'] } },
    );
    expect(list.examples).toMatchObject([
      { example_id: '1', baseline: { output: 'acme/old quiz 0' }, candidate: { output: 'acme/new quiz 1' } },
    ]);
  });

  test("a group has its subtasks' examples, which are otherwise listed once", async () => {
    const tasks = [{ task_ref: 'all', subtasks: ['x', 'y'] }, { task_ref: 'x' }, { task_ref: 'y' }];
    const side = (right, y) => [
      count(right, 4, { task: 'all' }),
      scored([1, 0], { task: 'x' }),
      scored(y, { task: 'y' }),
    ];
    const sides = [side(3, [1, 1]), side(2, [1, 0])];
    const group = await listPair(...sides, { tasks, request: { tasks: ['all'], outcomes: ['regressed'] } });
    expect(group.examples).toMatchObject([{ task: 'all', example_id: 'y/1', input: 'y 1' }]);
    expect(group.rows[0].flips.regressed_examples).toEqual(['y/1']);
    expect((await listPair(...sides, { tasks })).totals).toMatchObject({ regressed: 1, unchanged: 3 });
  });

  test('lists nothing for runs that are not comparable, unless the difference is allowed', async () => {
    const sides = [[scored([1, 1, 0], { filter: 'strict' })], [scored([1, 0, 0], { filter: 'loose' })]];
    expect(await listPair(...sides)).toMatchObject({
      examples: [],
      notes: [expect.stringContaining('not comparable')],
    });
    expect((await listPair(...sides, { request: { allow_different: ['filter'] } })).totals.regressed).toBe(1);
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createJudge } from '../../../src/cli/inputs/judge-endpoint';
import { evidenceFromReport } from '../../../src/core/evidence';
import { ungradedProblem } from '../../../src/core/ungraded';
import { createEndpoint } from '../../../src/run/endpoints/index';
import { executeRun } from '../../../src/run/engine';
import { defineEval, mockModel, runEval } from '../../../src/run/index';
import { readQuestionSet } from '../../../src/run/questions/index';
import { reportOfRun } from '../../../src/run/report';
import { isBettable } from '../../../src/run/stop-plan';
import { createFolder } from '../evals/support';
import { startJudge, verdict } from './support';

const [YES, NO] = [verdict('YES'), verdict('NO')];
const clear = { label: 'clear', question: 'How clear?', rubric: { 1: 'bad', 5: 'good' } };
const data = [{ target: 'Paris' }];
const attemptsIn = (out) =>
  readFileSync(join(out, 'journal.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => JSON.parse(line));

describe('in an eval', () => {
  async function runJudged(criteria, run, replies) {
    const stub = await startJudge(replies);
    const model = mockModel('<think>Secret plan.</think>It is Paris.');
    const out = createFolder();
    const { rows, report } = await runEval(defineEval({ name: 'e', data, criteria, run }), {
      model,
      judge: stub.judge,
      out,
    });
    return { ...stub, row: rows[0], report, attempt: attemptsIn(out)[0] };
  }

  test('each criterion is a metric with the judge in its setup', async () => {
    const { row, report, attempt, prompts } = await runJudged(
      ['correctness', clear],
      async ({ model, judge }) => {
        const answer = await model.prompt('Capital?');
        await judge('correctness');
        return { length: answer.length, twice: 2 * (await judge('clear', 'Other text')) };
      },
      [YES, verdict('1')],
    );
    expect(row).toMatchObject({ passed: true, scores: { correctness: 1, clear: 1, pass_rate: 1, twice: 2 } });
    expect(attempt.target).toBe('Paris');
    const judged = report.results.filter(({ setup }) => setup?.judge === 'judge-1');
    expect(judged.map(({ metric }) => metric).sort()).toEqual(['clear', 'correctness', 'pass_rate']);
    const marked = report.results.filter(({ calibration }) => calibration?.labels === 0);
    expect(
      marked
        .map(({ metric }) => metric)
        .sort()
        .join(),
    ).toBe('clear,correctness,length,pass_rate,twice');
    expect(attempt.ratings).toMatchObject([{ model: 'judge-1', reasoning: 'Because.' }, { level: 1 }]);
    expect(attempt.tokens).toBeUndefined();
    expect(prompts()[0]).toMatch(/Capital\?.*It is Paris\./s);
    expect(prompts()[0]).not.toContain('Secret plan');
    expect(prompts()[1]).toMatch(/Capital\?.*Other text/s);
  });

  test.each([
    ['correctness', NO, false],
    ['refusal', YES, false],
    ['refusal', NO, true],
  ])('%s is a check, in its own direction: %s', async (label, reply, passed) => {
    const run = async ({ judge }) => (await judge(label, 'Text')) >= 0;
    expect((await runJudged(label, run, [reply])).row.passed).toBe(passed);
  });

  test.each([
    ['catches the error', ({ judge }) => judge('correctness', 'Text').then(Boolean, () => true)],
    ['does not await it', ({ judge }) => Boolean(judge('correctness', 'Text'))],
  ])('a row without a verdict is ungraded, even if the eval %s', async (_, run) => {
    const { row, attempt } = await runJudged('correctness', run, ['Looks fine.']);
    expect([row.passed, row.scores, row.error.kind]).toEqual([false, {}, 'no_verdict']);
    expect(attempt.judge_replies).toEqual({ correctness: 'Looks fine.' });
  });

  test.each([
    ['never asks', () => true],
    ['passes no answer', ({ judge }) => judge('correctness', undefined)],
    ['has no chat', ({ judge }) => judge('correctness')],
    [
      'asks twice',
      async ({ judge }) => (await judge('correctness', 'a')) + (await judge('correctness', 'b')),
    ],
    ['replaces the score', async ({ judge }) => ({ correctness: 1 + (await judge('correctness', 'a')) })],
  ])('a row is ungraded if the eval %s', async (_, run) => {
    const { row } = await runJudged('correctness', run, [YES]);
    expect([row.passed, row.scores]).toEqual([false, {}]);
  });

  test.each([
    ['correctness', undefined, /needs a judge/],
    ['groundedness', mockModel(YES), /uses the column "context"/],
    [{ label: 'a' }, mockModel(YES), /is invalid.*question/],
    [[clear, clear], mockModel(YES), /already has a metric "clear"/],
  ])('%j is refused before any call', async (criteria, judge, message) => {
    const run = vi.fn();
    await expect(runEval(defineEval({ name: 'e', data, criteria, run }), { judge })).rejects.toThrow(message);
    expect(run).not.toHaveBeenCalled();
  });

  test("a rubric's lowest level is not taken for the top of a 0-to-1 scale", async () => {
    const { report } = await runJudged(clear, async ({ judge }) => (await judge('clear', 'Text')) > 0, [
      verdict(1),
    ]);
    const results = evidenceFromReport(report, new Map());
    const [level, passRate] = ['clear', 'pass_rate'].map((name) =>
      results.find(({ metric }) => metric === name),
    );
    expect(ungradedProblem({ ...level, ungraded: 1 })).toMatch(/not on a scale of 0 to 1/);
    expect(ungradedProblem({ ...passRate, ungraded: 1 })).toBeUndefined();
    expect([level, passRate].map(isBettable)).toEqual([false, true]);
  });

  test('a criterion that the eval does not declare stops the run', async () => {
    const run = ({ judge }) => judge('refusal', 'Text').catch(() => 1);
    await expect(runEval(defineEval({ name: 'e', data, run }))).rejects.toThrow(/not a label in/);
  });
});

describe('in a question set', () => {
  const CSV = 'question,answer\nWhy blue?,"Scattering,\nmostly"\nWhy red?,Dust\nIs ice cold?,true\n';
  const read = (judge) =>
    readQuestionSet(join(createFolder({ 'q.csv': CSV }), 'q.csv'), { match: 'judge', judge }).task;
  const reply = { content: 'true', tokens: { input: 1, output: 1 } };
  const model = mockModel(reply, { prices: { input: 0, output: 0 } });

  test('only free responses are judged, and a resumed run keeps a missing verdict', async () => {
    const { judge, prompts } = await startJudge([NO, 'Hm.']);
    const out = createFolder();
    await executeRun([read(judge)], { model, out, concurrency: 1 });
    await executeRun([read(judge)], { model, out });
    expect(prompts()).toHaveLength(3);
    expect(prompts()[0]).toContain('Scattering');
    const [accuracy, unreadable] = (await reportOfRun(out)).results;
    expect(accuracy).toMatchObject({ value: 0.5, n: 2, ungraded: 1, setup: { judge: 'judge-1' } });
    expect(unreadable.setup?.judge).toBeUndefined();
    await expect(executeRun([read({ ...judge, model: 'judge-2' })], { model, out })).rejects.toThrow(
      /Changed: .*judge/,
    );
    const moved = (await startJudge([YES])).judge;
    await expect(executeRun([read(moved)], { model, out })).rejects.toThrow(/Changed: endpoint/);
  });

  test("the cost limit includes the judge, whose usage is not the model's", async () => {
    const { judge } = await startJudge([YES], { prices: { input: 1e5, output: 0 } });
    const options = { model, out: createFolder(), concurrency: 1, maxCost: 0.5 };
    expect(await executeRun([read(judge)], options)).toBe('max_cost');
    expect(attemptsIn(options.out)).toMatchObject([{ cost_usd: 0, judge_cost_usd: 1, tokens: reply.tokens }]);
    await expect(executeRun([read(mockModel(YES))], options)).rejects.toThrow(/prices of the judge/);
    const silent = mockModel(YES, { prices: judge.prices });
    await expect(executeRun([read(silent)], { ...options, out: createFolder() })).rejects.toThrow(
      /judge does not report/,
    );
  });

  test('a missing judge is an error', () => {
    expect(() => read(undefined)).toThrow(/needs a judge/);
  });
});

test("the tested model's key goes to the judge only on the same server", async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ['OPENAI_API_KEY', 'TESTED_KEY', 'JUDGE_KEY']) vi.stubEnv(name, `value-of-${name}`);
  const [own, other] = [await startJudge([YES]), await startJudge([YES])];
  async function keySent(options, server, apiKeyEnv?) {
    const flags = { model: 'm', baseUrl: own.url, apiKeyEnv };
    await createJudge({ judge: 'j', ...options }, { endpoint: createEndpoint(flags), flags }).chat({
      messages: [],
    });
    return server.requests.pop().headers.authorization;
  }
  const file = join(createFolder({ 'j.yaml': `base_url: ${other.url}` }), 'j.yaml');
  expect(await keySent({}, own, 'TESTED_KEY')).toBe('Bearer value-of-TESTED_KEY');
  expect(await keySent({ judgeBaseUrl: own.url }, own)).toBe('Bearer value-of-OPENAI_API_KEY');
  expect(await keySent({ judgeBaseUrl: other.url }, other)).toBeUndefined();
  expect(await keySent({ judgeEndpoint: file }, other, 'TESTED_KEY')).toBeUndefined();
  expect(await keySent({ judgeBaseUrl: other.url, judgeApiKeyEnv: 'JUDGE_KEY' }, other)).toBe(
    'Bearer value-of-JUDGE_KEY',
  );
});

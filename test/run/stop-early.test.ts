import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import type { EvalSpec } from '../../api-models/typescript/axios/models';
import { STOP_SCENARIOS, simulateStop } from '../../scripts/simulate/stop-early';
import { buildCard } from '../../src/core/card';
import { evidenceFromReport } from '../../src/core/evidence';
import { decideGate } from '../../src/core/gate';
import { selectRuns } from '../../src/core/runs';
import { wilsonInterval } from '../../src/core/statistics/precision';
import { readRun } from '../../src/formats/readers/run/index';
import { type EngineOptions, executeRun } from '../../src/run/engine';
import { listJournals } from '../../src/run/journal';
import { reportOfRun } from '../../src/run/report';
import { stopWhenDecided } from '../../src/run/stop-early';
import type { StopCriteria } from '../../src/run/stop-plan';
import type { RunTask } from '../../src/run/task';

const root = mkdtempSync(join(tmpdir(), 'stop-early-'));
afterAll(() => rmSync(root, { recursive: true }));

const SIZE = 500;
const model = { id: 'm', name: 'm', namespace: 'n' };
const endpoint = {
  model: 'm',
  identity: {},
  parameters: {},
  chat: () => Promise.reject(new Error('Unused.')),
};
type Scorer = (index: number, epoch: number) => number | undefined | Promise<number>;
/** Right on the last `share` of the rows, so that a run in file order would start with every mistake. */
const rightOn = (share: number) => (index: number) => Number(index >= SIZE * (1 - share));

const specOf = (threshold?: number, rest: Partial<EvalSpec> = {}): EvalSpec => ({
  primary_metric: { name: 'accuracy', direction: 'higher_is_better', threshold },
  ...rest,
});

async function run(score: Scorer, criteria?: StopCriteria, options: Partial<EngineOptions> = {}) {
  const { out = mkdtempSync(join(root, 'run-')) } = options;
  const notices: string[] = [];
  let calls = 0;
  const task: RunTask = {
    name: 'quiz',
    metrics: [
      { metric: 'accuracy', direction: 'higher_is_better' },
      { metric: 'error_rate', direction: 'lower_is_better' },
    ],
    setup: {},
    examples: Array.from({ length: SIZE }, (_, index) => ({ example_id: `q${index}` })),
    async attempt(index, { epoch }) {
      calls += 1;
      const value = await score(index, epoch);
      if (value === undefined) throw new Error('No score.');
      return { scores: { accuracy: value, error_rate: 1 - value } };
    },
  };
  const stopRule = criteria && stopWhenDecided(criteria, (notice) => notices.push(notice));
  const end = await executeRun([task], { model: endpoint, stopRule, ...options, out });
  const report = await reportOfRun(out);
  const { samples = [] } = readRun(listJournals(out));
  const results = evidenceFromReport(report, new Map()).map((result) => ({
    ...result,
    samples: samples.filter(({ metric }) => metric === result.metric),
  }));
  const gate = (later = criteria) => decideGate({ ...later, model, results }).decision;
  const stop = results.find(({ metric }) => metric === 'accuracy')?.early_stop;
  return { out, end, calls, notices, report, results, gate, stop };
}

describe('a threshold', () => {
  it.each([
    [0.9, 'pass'],
    [0.5, 'fail'],
  ])('stops a model that scores %d with a %s', async (share, decision) => {
    const { end, calls, gate, notices } = await run(rightOn(share), { spec: specOf(0.7) });
    expect([end, gate(), notices]).toEqual(['stopped_early', decision, []]);
    expect(calls).toBeLessThan(SIZE / 2);
  });

  it('never passes another question', async () => {
    const { gate } = await run(rightOn(0.95), { spec: specOf(0.7) });
    const guardrails = [{ name: 'error_rate', direction: 'lower_is_better', threshold: 0.5 } as const];
    const others = [
      specOf(0.71),
      specOf(0.7, { require_confidence: true }),
      specOf(0.7, { min_examples: 400 }),
      specOf(0.7, { measurement_policy: { ci_alpha: 0.01 } }),
      specOf(0.7, { guardrails }),
    ];
    expect(others.map((spec) => gate({ spec }))).toEqual(others.map(() => 'inconclusive'));
  });

  it('shows the recorded interval on a card', async () => {
    const { results, stop } = await run(rightOn(0.9), { spec: specOf(0.7) });
    const { ci, value = 0, n = 0 } = buildCard({ model, results }).tasks.quiz?.metrics[0] ?? {};
    expect(ci).toEqual(stop?.ci);
    expect(ci?.low).toBeLessThan(wilsonInterval(value * n, n).low);
  });

  it('waits for min_examples and for every blocking check, and fails with any', async () => {
    const withLimit = (threshold: number) =>
      specOf(0.5, {
        min_examples: 150,
        guardrails: [{ name: 'error_rate', direction: 'lower_is_better', threshold }],
      });
    const [passing, failing] = [
      await run(rightOn(0.8), { spec: withLimit(0.3) }),
      await run(rightOn(0.8), { spec: withLimit(0.1) }),
    ];
    expect([passing.end, passing.gate(), failing.end, failing.gate()]).toEqual([
      'stopped_early',
      'pass',
      'stopped_early',
      'fail',
    ]);
    expect(failing.calls).toBeGreaterThanOrEqual(150);
  });

  it('splits alpha across the blocking checks only', async () => {
    const limit = { name: 'error_rate', direction: 'lower_is_better', threshold: 0.9 } as const;
    const examplesWith = async (rest: Partial<EvalSpec>) =>
      (await run(() => 1, { spec: specOf(0.7, { require_confidence: true, ...rest }) })).stop?.decisions?.[0]
        ?.examples;
    // With only 1s, the mean of (1 + 3c / 7) ^ t over the stakes reaches 40 at 18, and 80 at 20.
    expect(await examplesWith({ guardrails: [{ ...limit, blocking: false }] })).toBe(18);
    expect(await examplesWith({ guardrails: [limit] })).toBe(20);
  });

  it('feeds scores in drawn order, however late the wrong ones finish', async () => {
    const slowIfWrong = (index: number) =>
      rightOn(0.5)(index) || new Promise<number>((resolve) => setImmediate(resolve, 0));
    const raced = await run(slowIfWrong, { spec: specOf(0.7) }, { concurrency: 64 });
    const serial = await run(rightOn(0.5), { spec: specOf(0.7) }, { concurrency: 1 });
    expect([raced.gate(), raced.stop]).toEqual(['fail', serial.stop]);
  });

  it('counts epochs as one mean', async () => {
    const { stop } = await run(() => 1, { spec: specOf(0.7, { require_confidence: true }) }, { epochs: 3 });
    expect(stop?.decisions?.[0]?.examples).toBe(18);
  });

  it.each([0, 1])('does not stop on graded scores of %d while half are ungraded', async (value) => {
    const spec = specOf(value ? 0.7 : 0.3);
    const { end, gate } = await run((index) => (index % 2 ? value : undefined), { spec });
    expect([end, gate()]).toEqual(['complete', 'inconclusive']);
  });

  it('runs on after a score above 1', async () => {
    const { end, notices } = await run(() => 3, { spec: specOf(0.7) });
    expect([end, notices]).toEqual(['complete', [expect.stringContaining('the score 3')]]);
  });

  it('does not pass a count of mistakes on its zeros', async () => {
    const task: RunTask = {
      name: 'quiz',
      metrics: [{ metric: 'mistakes', direction: 'lower_is_better' }],
      setup: {},
      examples: Array.from({ length: SIZE }, (_, index) => ({ example_id: `q${index}` })),
      attempt: async (index) => ({ scores: { mistakes: index ? 0 : SIZE } }),
    };
    const spec: EvalSpec = {
      primary_metric: { name: 'mistakes', direction: 'lower_is_better', threshold: 0.5 },
    };
    const notices: string[] = [];
    const stopRule = stopWhenDecided({ spec }, (notice) => notices.push(notice));
    const end = await executeRun([task], { model: endpoint, stopRule, out: join(root, 'count') });
    expect([end, notices[0]]).toEqual(['complete', expect.stringContaining('not known to be from 0 to 1')]);
  });

  it('says that a sample cannot pass without min_examples', async () => {
    const { end, notices } = await run(() => 1, { spec: specOf(0.7) }, { limit: 100 });
    expect([end, notices]).toEqual([
      'complete',
      [expect.stringContaining('min_examples'), 'The run will not stop early.'],
    ]);
  });

  it('replays a stopped run without a call, and finishes it without the option', async () => {
    const criteria = { spec: specOf(0.7) };
    const { out, calls, report } = await run(rightOn(0.9), criteria);
    const again = await run(rightOn(0.9), criteria, { out });
    expect([again.calls, again.report.id]).toEqual([0, report.id]);
    const finished = await run(rightOn(0.9), undefined, { out });
    expect([finished.calls, finished.stop, finished.results[0]?.value]).toEqual([
      SIZE - calls,
      undefined,
      0.9,
    ]);
    expect(readFileSync(join(out, 'journal.jsonl'), 'utf8')).not.toContain('stopped_early');
  });

  it('does not let an older complete run answer for a stopped one', async () => {
    const older = { ...(await run(rightOn(0.9))).report, created_at: '2020-01-01T00:00:00Z' };
    const { report } = await run(rightOn(0.6), { spec: specOf(0.7) });
    const results = selectRuns([older, report], new Map());
    expect(decideGate({ model, results, spec: specOf(0.7) }).decision).toBe('fail');
  });
});

describe('a baseline', async () => {
  const { results: baseline } = await run(rightOn(0.6));

  it.each<[string, number, StopCriteria, string]>([
    ['a margin', 0.85, { spec: specOf(undefined, { min_improvement: 0.05 }) }, 'pass'],
    ['a margin', 0.61, { spec: specOf(undefined, { min_improvement: 0.2 }) }, 'fail'],
    ['a relative margin', 0.85, { spec: specOf(undefined, { min_relative_improvement: 0.1 }) }, 'pass'],
    ['max_loss', 0.6, { regression: { max_loss: 0.05 } }, 'pass'],
    ['max_loss', 0.3, { regression: { max_loss: 0.05 } }, 'fail'],
    ['no limit', 0.4, {}, 'fail'],
  ])('with %s, stops a model that scores %d', async (_, share, criteria, decision) => {
    const { end, gate, notices } = await run(rightOn(share), { ...criteria, baseline });
    expect([end, gate(), notices]).toEqual(['stopped_early', decision, []]);
  });

  it('never passes another baseline, limit or recovery', async () => {
    const { results: other } = await run(rightOn(0.5));
    const regression = { max_loss: 0.05 };
    const { gate, results } = await run(rightOn(0.6), { baseline, regression });
    expect([
      gate({ baseline: other, regression }),
      gate({ baseline, regression: { max_loss: 0.04 } }),
      gate({ baseline, regression: { ...regression, min_recovery: 0.5 } }),
      gate({ baseline }),
      decideGate({ model, results: other, baseline: results, regression: { max_loss: 0.9 } }).decision,
    ]).toEqual(Array(5).fill('inconclusive'));
  });

  it('says that a recovery cannot be decided early, and runs on', async () => {
    const { end, gate, notices } = await run(rightOn(0.9), { baseline, regression: { min_recovery: 0.9 } });
    expect([end, notices[0]]).toEqual(['complete', expect.stringContaining('mean recovery')]);
    expect(gate({ baseline })).toBe('pass');
  });
});

describe('in simulation', () => {
  const thresholds = STOP_SCENARIOS.filter(({ maxLoss }) => maxLoss === undefined);

  it.each(thresholds.filter(({ gap }) => Math.abs(gap) < 0.01))('$name is rarely wrong', (scenario) => {
    expect(simulateStop(scenario, 100, 200).wrong).toBeLessThanOrEqual(0.05);
  });

  it.each(STOP_SCENARIOS.filter(({ gap }) => gap === 0.05))('$name saves 80% of 5,000 calls', (scenario) => {
    expect(simulateStop(scenario, 5000, 10).saved).toBeGreaterThanOrEqual(0.8);
  });
});

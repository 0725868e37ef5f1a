/** Ends a run once its gate is decided. */
import {
  Direction,
  type EarlyDecision,
  type RunAttempt,
  type RunHeader,
} from '../../api-models/typescript/axios/models';
import { resultKey, resultLabel } from '../core/results';
import { sum } from '../core/statistics/average';
import { BettingTest, bettingInterval, type ScoreRange } from '../core/statistics/betting';
import { scoreOf } from '../formats/readers/run/results';
import { groupBy } from '../shared/collections';
import type { StopRule } from './engine';
import { RunSetupError } from './errors';
import type { PlannedExample } from './plan';
import { isBettable, type PlannedQuestion, planStop, type StopCriteria } from './stop-plan';

/** The mean of `count` attempts, of which only `scores` were graded. */
const rangeOf = (scores: readonly number[], count: number): ScoreRange => ({
  low: sum(scores) / count,
  high: (sum(scores) + (count - scores.length)) / count,
});

const mirror = ({ low, high }: ScoreRange): ScoreRange => ({ low: 1 - high, high: 1 - low });

/** Tests one question, on a scale of 0 to 1 where higher is better. */
function watchQuestion({ question, baseline }: PlannedQuestion, planned: number, questionCount: number) {
  const { limit, direction, alpha, generalises } = question;
  const orient = (range: ScoreRange) => (direction === Direction.LowerIsBetter ? mirror(range) : range);
  const options = { alpha: alpha / questionCount, population: generalises ? undefined : planned };
  const test = new BettingTest(baseline ? (1 + limit) / 2 : orient({ low: limit, high: limit }).low, options);
  const baselineEpochs = [...(baseline?.values() ?? [])].reduce(
    (most, { length }) => Math.max(most, length),
    1,
  );
  const fed: ScoreRange[] = [];
  let graded = 0;
  return {
    passed: () => test.passed,
    /** The number of examples that both sides have scored. */
    graded: () => graded,
    add(id: string, score: ScoreRange) {
      const scores = baseline?.get(id) ?? [];
      if (score.low === score.high && (!baseline || scores.length)) graded += 1;
      if (test.passed !== undefined) return;
      const [after, before] = [orient(score), orient(rangeOf(scores, baselineEpochs))];
      const range = baseline
        ? { low: (after.low - before.high + 1) / 2, high: (after.high - before.low + 1) / 2 }
        : after;
      fed.push(range);
      test.add(range);
    },
    toDecisions(): EarlyDecision[] {
      if (test.passed === undefined) return [];
      const { low, high } = bettingInterval(fed, options);
      const ci = baseline ? { low: 2 * low - 1, high: 2 * high - 1 } : orient({ low, high });
      return [{ question, passed: test.passed, examples: fed.length, ci }];
    },
  };
}

/**
 * Returns the engine's `stopRule` for a gate. It stops for a fail once any blocking check fails, and for a pass once
 * all have passed. `onNotice` is told, before the first call, of each check that cannot be decided early.
 */
export const stopWhenDecided =
  (criteria: StopCriteria, onNotice: (notice: string) => void) =>
  (header: RunHeader, examples: readonly PlannedExample[]): StopRule | undefined => {
    if (header.shard)
      throw new RunSetupError(
        '--stop-early cannot be used with --shard, because a shard sees only its own scores.',
      );
    const { questions, canPass, required, notices } = planStop(header, examples, criteria);
    for (const notice of notices) onNotice(`Cannot be decided early: ${notice}`);
    if (!canPass)
      onNotice(questions.length ? 'The run can stop early only for a fail.' : 'The run will not stop early.');
    if (!questions.length) return undefined;

    const { epochs } = header;
    // A comparison needs two examples.
    const minExamples = Math.max(2, criteria.spec?.min_examples ?? 0);
    const results = header.tasks.flatMap(({ task, metrics, planned }) =>
      metrics.map(({ metric, direction, setup }) => ({
        task,
        metric,
        planned,
        isRequired: required.has(resultKey({ task, metric })),
        isBounded: isBettable({ metric, direction, setup }),
        graded: 0,
        scores: [] as ScoreRange[],
        tests: questions
          .filter((question) => question.task === task && question.metric === metric)
          .map((question) => watchQuestion(question, planned, questions.length)),
      })),
    );
    const byTask = groupBy(results, ({ task }) => task);
    const tests = results.flatMap((result) => result.tests);
    const waiting = new Map<string, RunAttempt[]>();
    let position = 0;
    let isDecided = false;
    let isAbandoned = false;

    function decides(): boolean {
      const answers = tests.map((test) => (test.graded() >= minExamples ? test.passed() : undefined));
      if (answers.includes(false)) return true;
      const hasEnough = results.every(({ isRequired, graded }) => !isRequired || graded >= minExamples);
      return canPass && hasEnough && answers.every(Boolean);
    }

    /** Slow examples are often the hard ones, so an example waits for all that were drawn before it. */
    function feedInDrawnOrder(): void {
      for (let next = examples[position]; next && !isDecided; next = examples[position]) {
        const [task, id] = [next.task.name, next.example.example_id];
        const attempts = waiting.get(`${task}\n${id}`) ?? [];
        if (attempts.length < epochs) return;
        waiting.delete(`${task}\n${id}`);
        position += 1;
        for (const result of byTask.get(task) ?? []) {
          const graded = attempts.flatMap((attempt) => scoreOf(attempt, result.metric) ?? []);
          const score = rangeOf(graded, epochs);
          result.graded += Number(graded.length > 0);
          result.scores.push(score);
          for (const test of result.tests) test.add(id, score);
        }
        isDecided = decides();
      }
    }

    return {
      observe(attempt) {
        const { task, example_id } = attempt;
        if (isAbandoned) return;
        for (const result of byTask.get(task) ?? []) {
          const score = scoreOf(attempt, result.metric) ?? 0;
          if (score >= 0 && score <= 1) continue;
          result.isBounded = false;
          if (!result.tests.length) continue;
          isAbandoned = true;
          return onNotice(
            `${resultLabel(result)} has the score ${score}, which is not from 0 to 1, so the run will not stop early.`,
          );
        }
        const key = `${task}\n${example_id}`;
        waiting.set(key, [...(waiting.get(key) ?? []), attempt]);
        feedInDrawnOrder();
      },
      isDecided: () => isDecided && !isAbandoned,
      toRecord: () => ({
        stopped_early: results.map(({ task, metric, planned, isBounded, scores, tests }) => ({
          task,
          metric,
          early_stop: {
            planned,
            ci: isBounded ? bettingInterval(scores) : undefined,
            decisions: tests.flatMap((test) => test.toDecisions()),
          },
        })),
      }),
    };
  };

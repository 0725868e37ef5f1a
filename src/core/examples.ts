import { ExampleOutcome, type Interval } from '../../api-models/typescript/axios/models';
import { compareText, naturalKey } from '../shared/text';
import type { ComparabilityOptions } from './comparability';
import { directionSign } from './difference/outcome';
import { pairSamples } from './difference/paired';
import type { Evidence, ExampleScore } from './evidence';
import { alignPair } from './pair';
import { compareResults } from './results';
import { scoreBounds } from './statistics/rubric';

/** One run's score on an example. */
export interface ScoredAnswer {
  sample: ExampleScore;
  outcome: ExampleOutcome;
}

/** An example of one result, before its text is loaded. */
export interface ScoredExample {
  result: Pick<Evidence, 'task' | 'metric' | 'filter' | 'direction'>;
  outcome: ExampleOutcome;
  candidate: ScoredAnswer;
  baseline?: ScoredAnswer;
  delta?: number;
}

/** A result's examples, or why it has none to list. */
export type FoundExamples = { examples: ScoredExample[]; notes: string[] };

const TOLERANCE = 1e-9;

function outcomeOf(value: number, bounds: Interval | undefined, sign: number): ExampleOutcome {
  if (!bounds) return ExampleOutcome.Scored;
  const [worst, best] = sign > 0 ? [bounds.low, bounds.high] : [bounds.high, bounds.low];
  if (Math.abs(value - best) <= TOLERANCE) return ExampleOutcome.Passed;
  return Math.abs(value - worst) <= TOLERANCE ? ExampleOutcome.Failed : ExampleOutcome.Scored;
}

/** Gives scores of a result their outcomes, on the scale that `samples` imply. */
function answerReader(result: Evidence, samples: readonly ExampleScore[]) {
  const bounds = scoreBounds(
    result,
    samples.map(({ value }) => value),
  );
  return (sample: ExampleScore): ScoredAnswer => ({
    sample,
    outcome: outcomeOf(sample.value, bounds, directionSign(result)),
  });
}

const identityOf = ({ task, metric, filter, direction }: Evidence) => ({ task, metric, filter, direction });

const directionNotes = ({ direction_guessed, direction }: Evidence) =>
  direction_guessed ? [`The metric's direction, ${direction}, is a guess.`] : [];

const noExamples = (note: string): FoundExamples => ({ examples: [], notes: [note] });

const ADD_SCORES = 'Keep the samples beside the result file (in lm-eval, use --log_samples), or upload them.';

/** The examples of one run's result. */
export function examplesOfResult(evidence: Evidence): FoundExamples {
  const { samples = [], runProblem } = evidence;
  if (runProblem) return noExamples(runProblem);
  if (!samples.length) return noExamples(`There are no per-example scores. ${ADD_SCORES}`);
  const result = identityOf(evidence);
  return {
    examples: samples
      .map(answerReader(evidence, samples))
      .map((candidate) => ({ result, candidate, outcome: candidate.outcome })),
    notes: [
      ...directionNotes(evidence),
      ...(evidence.pooled ? ['Each score is the mean of several runs, and the text is from one.'] : []),
    ],
  };
}

const changeOf = (gain: number) =>
  gain === 0 ? ExampleOutcome.Unchanged : gain > 0 ? ExampleOutcome.Improved : ExampleOutcome.Regressed;

/** The examples of two results, paired by the functions that a comparison uses, so that they agree with its flips. */
export function examplesOfPair(
  givenBaseline: Evidence,
  givenCandidate: Evidence,
  options: ComparabilityOptions,
): FoundExamples {
  const { baseline, candidate, problem, notes } = alignPair(givenBaseline, givenCandidate, options);
  if (problem) return noExamples(problem);
  const [before = [], after = []] = [baseline.samples, candidate.samples];
  if (!before.length || !after.length) {
    const subject = before.length
      ? 'The candidate has no'
      : after.length
        ? 'The baseline has no'
        : 'Neither run has';
    return noExamples(`${subject} per-example scores. ${ADD_SCORES}`);
  }
  const changes = pairSamples(baseline, candidate)?.changes;
  if (!changes)
    return noExamples(
      "The examples cannot be paired: they differ, or a run's score is not the mean of its per-example scores. List each run on its own.",
    );
  const result = identityOf(candidate);
  const toAnswer = answerReader(candidate, [...before, ...after]);
  const beforeById = new Map(before.map((sample) => [sample.example_id, toAnswer(sample)]));
  const examples = after.map((sample, index) => {
    const delta = changes[index]?.value ?? 0;
    return {
      result,
      outcome: changeOf(delta * directionSign(candidate)),
      candidate: toAnswer(sample),
      baseline: beforeById.get(sample.example_id),
      delta,
    };
  });
  return { examples, notes: [...notes, ...directionNotes(candidate)] };
}

const OUTCOME_ORDER: ExampleOutcome[] = Object.values(ExampleOutcome);

/** Orders pairs by the size of their change, and one run's examples from the worst. Ties are in natural order. */
export const sortExamples = (examples: readonly ScoredExample[]): ScoredExample[] =>
  examples
    .map((example) => {
      const { result, outcome, delta, candidate } = example;
      return {
        example,
        // Rounding keeps changes such as 0.3 - 0.1 and 0.4 - 0.2 together.
        size: delta ? Number(Math.abs(delta).toPrecision(10)) : 0,
        rank: OUTCOME_ORDER.indexOf(outcome),
        merit: delta === undefined ? candidate.sample.value * directionSign(result) : 0,
        id: naturalKey(candidate.sample.example_id),
      };
    })
    .sort(
      (a, b) =>
        b.size - a.size ||
        a.rank - b.rank ||
        compareResults(a.example.result, b.example.result) ||
        a.merit - b.merit ||
        compareText(a.id, b.id),
    )
    .map(({ example }) => example);

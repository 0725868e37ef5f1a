import {
  Direction,
  type EvalSpec,
  type GateCheck,
  type Interval,
  MetricFamily,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import type { Evidence } from '../evidence';

/** How much evidence a gate asks for. It holds for every check. */
export interface Standard {
  alpha: number;
  family: MetricFamily;
  minExamples?: number;
  requireConfidence: boolean;
}

export function standardOf(spec: EvalSpec | undefined): Standard {
  const alpha = spec?.measurement_policy?.ci_alpha;
  return {
    alpha: typeof alpha === 'number' ? alpha : 0.05,
    family: spec?.metric_family ?? MetricFamily.Proportion,
    minExamples: spec?.min_examples ?? undefined,
    requireConfidence: spec?.require_confidence ?? false,
  };
}

/** A check's answer, without its question. */
export type Answer = Omit<GateCheck, 'kind' | 'task' | 'metric' | 'filter' | 'blocking'>;

/** A check, with the results that it rests on. */
export interface Finding {
  check: GateCheck;
  result?: Evidence;
  baseline?: Evidence;
}

export const pass = (reason: string): Answer => ({ decision: 'pass', reason });
export const fail = (reason: string): Answer => ({ decision: 'fail', reason });
export const inconclusive = (reason: string): Answer => ({ decision: 'inconclusive', reason });

// In floating point, 0.82 - 0.81 is just under 0.01.
const TOLERANCE = 1e-9;

/** Whether a value is as good as a limit, or better. */
export const meets = (value: number, limit: number, direction: Direction = Direction.HigherIsBetter) =>
  (direction === Direction.LowerIsBetter ? limit - value : value - limit) >= -TOLERANCE;

export const figure = (value: number, digits = 4) =>
  String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));

/** A value, with the digits that it takes to tell it from a limit that it misses or clears. */
export const figureBeside = (value: number, limit: number) =>
  figure(value, figure(value) === figure(limit) && Math.abs(value - limit) > TOLERANCE ? 12 : 4);

export const intervalText = ({ low, high }: Interval, alpha: number) =>
  `${figure(100 * (1 - alpha), 8)}% interval, ${figure(low)} to ${figure(high)},`;

export const NO_INTERVAL =
  'The spec has require_confidence, and the result has no standard error. Report one above 0 with the score.';

/** Why a spec would judge a result backwards, if it would. A guessed direction yields to the spec's. */
export const opposition = ({ direction }: MetricSpec, result: Evidence) =>
  result.direction_guessed || result.direction === direction
    ? undefined
    : `The spec says ${direction}, but the metric is ${result.direction}. Use a spec with that direction or, if the spec is right, correct the metric's definition.`;

/** Why a result is too thin to judge, if it is. */
export function shortfall({ n, partial }: Evidence, { minExamples }: Standard, run = 'The run') {
  if (n === 0) return `${run} had no examples. Run the task again.`;
  if (minExamples === undefined) {
    return partial
      ? `${run} covered only part of the task. Run all of it, or set min_examples to accept a part.`
      : undefined;
  }
  if (n === undefined)
    return `${run} does not say how many examples it had, and min_examples is ${minExamples}. Report the count.`;
  return n < minExamples
    ? `${run} had ${plural(n, 'example')}, and min_examples is ${minExamples}. Run more.`
    : undefined;
}

import {
  Direction,
  type EvalSpec,
  type GateCheck,
  type Interval,
  MetricFamily,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import { type EarlyQuestionListener, type Evidence, isFullRun, isStoppedFullRun } from '../evidence';
import { isCorrected } from '../interval';

/** The statistical requirements that apply to every check in a gate. */
export interface EvidenceRequirements {
  alpha: number;
  family: MetricFamily;
  minExamples?: number;
  requireConfidence: boolean;
  /** The settings that may differ between the model and the baseline. */
  allowDifferent?: readonly string[];
  onEarlyQuestion?: EarlyQuestionListener;
}

export function evidenceRequirements(spec: EvalSpec | undefined): EvidenceRequirements {
  const alpha = spec?.measurement_policy?.ci_alpha;
  return {
    alpha: typeof alpha === 'number' ? alpha : 0.05,
    family: spec?.metric_family ?? MetricFamily.Proportion,
    minExamples: spec?.min_examples ?? undefined,
    requireConfidence: spec?.require_confidence ?? false,
  };
}

/** The outcome of a check, without the fields that identify the check. */
export type CheckOutcome = Omit<GateCheck, 'kind' | 'task' | 'metric' | 'filter' | 'blocking'>;

/** A check, with the results that it is based on. */
export interface SourcedCheck {
  check: GateCheck;
  result?: Evidence;
  baseline?: Evidence;
  /** The settings that differ from the baseline's and were allowed to. */
  allowed?: string[];
}

export const pass = (reason: string): CheckOutcome => ({ decision: 'pass', reason });
export const fail = (reason: string): CheckOutcome => ({ decision: 'fail', reason });
export const inconclusive = (reason: string): CheckOutcome => ({ decision: 'inconclusive', reason });

// In floating point, 0.82 - 0.81 is just under 0.01.
const TOLERANCE = 1e-9;

/** Whether a value is at least as good as a limit. */
export const meets = (value: number, limit: number, direction: Direction = Direction.HigherIsBetter) =>
  (direction === Direction.LowerIsBetter ? limit - value : value - limit) >= -TOLERANCE;

export const formatValue = (value: number, digits = 4) =>
  String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));

/** Formats a value with extra digits if rounding would make it look equal to the limit. */
export const formatAgainstLimit = (value: number, limit: number) =>
  formatValue(
    value,
    formatValue(value) === formatValue(limit) && Math.abs(value - limit) > TOLERANCE ? 12 : 4,
  );

export const describeInterval = ({ low, high }: Interval, alpha: number) =>
  `${formatValue(100 * (1 - alpha), 8)}% interval, ${formatValue(low)} to ${formatValue(high)},`;

export const MISSING_STDERR_REASON =
  'The spec sets require_confidence, but the result has no standard error. Report a standard error above 0 with the score.';

/**
 * Returns a message if the spec and the metric disagree on direction. The spec overrides a guessed direction.
 */
export const directionMismatch = ({ direction }: MetricSpec, result: Evidence) =>
  result.direction_guessed || result.direction === direction
    ? undefined
    : `The spec says ${direction}, but the metric is ${result.direction}. Use a spec with that direction or, if the spec is right, correct the metric's definition.`;

/** Returns a message if a result has too few examples to evaluate, or comes from a partial run. */
export function sampleSizeProblem(
  result: Evidence,
  { minExamples }: EvidenceRequirements,
  subject = 'The run',
) {
  const { n, partial, sliceOf } = result;
  if (n === 0) return `${subject} had no examples. Run the task again.`;
  if (minExamples === undefined) {
    return partial && !isStoppedFullRun(result)
      ? `${subject} covered only part of the task. Run all of it, or set min_examples to accept a partial run.`
      : undefined;
  }
  if (n === undefined)
    return `${subject} does not say how many examples it had, but min_examples is ${minExamples}. Report the count.`;
  return n < minExamples
    ? `${subject} had ${plural(n, 'example')}${sliceOf ? ' in the slice' : ''}, but min_examples is ${minExamples}. Run more examples.`
    : undefined;
}

export const MORE_LABELS_HINT = 'More labels for the judge would narrow the interval.';

/** Advice for an inconclusive check. There are no more examples to run in a benchmark that was run in full. */
export const moreExamplesHint = (advice: string, ...results: Evidence[]) =>
  results.some(isCorrected)
    ? MORE_LABELS_HINT
    : results.every(isFullRun)
      ? 'The benchmark was run in full, so it is too small to settle this.'
      : advice;

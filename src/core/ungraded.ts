import { Direction } from '../../api-models/typescript/axios/models';
import { plural } from '../shared/text';
import { imputeCorrected } from './calibration';
import { completeSampleValues } from './difference/outcome';
import type { Evidence, ExampleScore } from './evidence';
import { withScores } from './example-scores';
import { asCount, isCorrected, isProportion } from './interval';
import { inferScaleKind, isEfficiencyMetric } from './metric-vocabulary';
import { isRubric } from './statistics/rubric';

// Examples are not ungraded at random: the hard ones time out. So a decision must hold for any scores that they
// could have had, and the two extremes stand for all of them.

export type Extreme = 'worst' | 'best';

function isZeroToOne(result: Evidence): boolean {
  const { metric, samples } = result;
  if (
    !isProportion(result) ||
    isRubric(result) ||
    isEfficiencyMetric({ id: metric }) ||
    samples?.some((sample) => !isProportion(sample))
  )
    return false;
  return (
    inferScaleKind(metric) !== 'unbounded' ||
    asCount(result) !== undefined ||
    (/reward/i.test(metric) && samples !== undefined)
  );
}

export const describeUngraded = ({ ungraded = 0 }: Evidence, subject = 'The run') =>
  `${subject} has ${plural(ungraded, 'ungraded example')}`;

/** Why nothing can be said about a result that has ungraded examples. */
export function ungradedProblem(result: Evidence, subject?: string): string | undefined {
  if (!result.ungraded) return undefined;
  const statement = describeUngraded(result, subject);
  if (result.n === undefined) return `${statement}, and does not say how many were scored. Report the count.`;
  return (isCorrected(result) ? result.calibration?.scale : isZeroToOne(result))
    ? undefined
    : `${statement}, and the score is not on a scale of 0 to 1, so they could change it by any amount. Grade them.`;
}

/** The ungraded examples with one score. Those that `other` scored come first, the most different first. */
function imputedScores(
  { samples = [], ungraded = 0, n }: Evidence,
  value: number,
  other?: Evidence,
): ExampleScore[] {
  // If `n` counts clusters, so does `ungraded`, and each stands for as many attempts as a graded one has.
  const attemptsEach = Math.max(1, samples.length / (n || samples.length));
  const attempts = Math.ceil(ungraded * attemptsEach);
  const scored = new Set(samples.map(({ example_id }) => example_id));
  const known = (other?.samples ?? [])
    .filter(({ example_id }) => !scored.has(example_id))
    .sort((a, b) => Math.abs(b.value - value) - Math.abs(a.value - value))
    .slice(0, attempts);
  const unknown = Array.from({ length: attempts - known.length }, (_, index) => ({
    example_id: `(ungraded ${index + 1})`,
    ...(attemptsEach > 1 && { cluster: `(ungraded ${Math.floor(index / attemptsEach) + 1})` }),
  }));
  return [...known, ...unknown].map((example) => ({ ...example, value }));
}

/** A 0-to-1 result with every ungraded example at its worst or best score. `other` is the result that it is paired with. */
export function imputeUngraded(result: Evidence, extreme: Extreme, other?: Evidence): Evidence {
  const { ungraded, n = 0, value, stderr, samples = [] } = result;
  if (!ungraded) return result;
  const imputed = Number((extreme === 'best') === (result.direction === Direction.HigherIsBetter));
  if (isCorrected(result)) return imputeCorrected(result, imputed ? 'high' : 'low');
  const graded = { ...result, ungraded: undefined };
  // The count comes from a file, so it must not decide how much memory is used.
  if (completeSampleValues(result) && ungraded <= 100 * samples.length)
    return withScores(graded, [...samples, ...imputedScores(result, imputed, other)]);
  const total = n + ungraded;
  const mean = (value * n + imputed * ungraded) / total;
  const within = asCount(result) ? n * value * (1 - value) : stderr ? stderr ** 2 * n * (n - 1) : undefined;
  const between = n * (value - mean) ** 2 + ungraded * (imputed - mean) ** 2;
  const error =
    within === undefined || total < 2 ? undefined : Math.sqrt((within + between) / (total * (total - 1)));
  return { ...graded, value: mean, stderr: error, n: total, samples: undefined };
}

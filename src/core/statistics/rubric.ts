/** The scale of a mean rubric level. Graded levels of 0 or 1 do not rule out higher ones. */
import type { Interval, ReportResult } from '../../../api-models/typescript/axios/models';
import { asNumber, valueAt } from '../../shared/values';
import { rangeOf, sampleBounds } from './bounds';

/** The `scale` setting of a mean rubric level. */
export const RUBRIC_SCALE = 'rubric levels';

type Scaled = Pick<ReportResult, 'setup'> & { metric?: string };

export const isRubric = ({ setup }: Scaled) => setup?.scale === RUBRIC_SCALE;

/** A rubric's lowest and highest levels, if the result records them and all `scores` are between them. */
export function rubricBounds(result: Scaled, scores: readonly number[]): Interval | undefined {
  const [low, high] = ['low', 'high'].map((end) => asNumber(valueAt(result.setup, 'rubric_range', end)));
  if (!isRubric(result) || low === undefined || high === undefined) return undefined;
  const seen = rangeOf(scores);
  return seen.low >= low - 1e-9 && seen.high <= high + 1e-9 ? { low, high } : undefined;
}

/** The range of a result's per-example scores. A rubric's is never guessed from one level. */
export function scoreBounds(result: Scaled, scores: readonly number[]): Interval | undefined {
  const isOneLevel = isRubric(result) && scores.every((score) => score === scores[0]);
  return rubricBounds(result, scores) ?? (isOneLevel ? undefined : sampleBounds(result.metric, scores));
}

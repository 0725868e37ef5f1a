/** The ratings that an item has already, which are not asked again. */
import { type Rating, RatingAnswer } from '../../../api-models/typescript/axios/models';
import { compareText, quote } from '../../shared/text';
import { RunSetupError } from '../errors';
import type { Criterion } from '../judge/index';
import type { WorkItem } from './work';

export const keptRatings = ({ ratings = [] }: WorkItem, { label }: Criterion, step: number | undefined) =>
  ratings.filter((rating) => rating.label === label && rating.step === step);

export const scoreOfRating = ({ level, rating }: Rating) => level ?? Number(rating === RatingAnswer.Yes);

/**
 * Who gave a criterion's kept ratings, or `false` if it has none.
 *
 * @throws {@link RunSetupError} if one is on another scale.
 */
export function describeKept(kept: readonly Rating[], { label, rubric }: Criterion): string | false {
  const levels = rubric?.map(({ level }) => level) ?? [undefined];
  if (kept.some(({ level }) => !levels.some((allowed) => allowed === level)))
    throw new RunSetupError(
      `The trials already have ratings of ${quote(label)} on another scale. Give the criterion another label.`,
    );
  const raters = new Set(kept.map(({ model }) => model ?? 'people or checks'));
  return raters.size > 0 && [...raters].sort(compareText).join(', ');
}

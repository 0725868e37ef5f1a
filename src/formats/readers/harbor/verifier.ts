/** Reads the files that a trial's verifier wrote. */
import { type Rating, RatingAnswer } from '../../../../api-models/typescript/axios/models';
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { listFirst, quote } from '../../../shared/text';
import { asArray, asNumber, asString, isObject, valueAt } from '../../../shared/values';
import type { LazyFile } from '../../format';
import type { OpenFile } from '../agents/reading';

const TEST_RATINGS = new Map<unknown, RatingAnswer>([
  ['passed', RatingAnswer.Yes],
  ['failed', RatingAnswer.No],
]);

export function readRewardFile(files: ReadonlyMap<string, LazyFile>, open: OpenFile): unknown {
  const [json, text] = [files.get('verifier/reward.json'), files.get('verifier/reward.txt')];
  if (json) return open(json);
  return text && { reward: Number(decodeText(text.read()).trim() || Number.NaN) };
}

/** Throws the reason that Harbor rejects the content of a reward file, if there is one. */
export function checkRewards(rewards: unknown): void {
  if (rewards === undefined) return;
  if (!isObject(rewards)) throw new FormatError('The reward file must map names to numbers.');
  const names = Object.keys(rewards).filter((name) => asNumber(rewards[name]) === undefined);
  if (names.length)
    throw new FormatError(
      `The reward file has non-numeric values for ${listFirst(
        names.map((name) => quote(name)),
        10,
      )}, so the trial has no reward. Write only numbers to it.`,
    );
}

/** One rating for each test in a CTRF report that passed or failed. */
export const testRatings = (ctrf: unknown): Rating[] =>
  asArray(valueAt(ctrf, 'results', 'tests')).flatMap((test, index) => {
    const rating = TEST_RATINGS.get(asString(valueAt(test, 'status'))?.toLowerCase());
    const label = asString(valueAt(test, 'name'))
      ?.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
      .trim();
    return rating ? [{ label: label || `test ${index + 1}`, rating }] : [];
  });

import type { Example, ExampleList, ExampleTotals, Rating } from '../../api-models/typescript/axios/models';
import { plural } from '../shared/text';

/** The first few examples of one result, as a gate or a comparison shows them. */
export interface ExamplePreview {
  title: string;
  list: ExampleList;
}

export const formatScore = (value: number) => String(Number(value.toPrecision(6)));

export const formatScores = ({ baseline, candidate }: Example) =>
  [baseline, candidate].flatMap((answer) => (answer ? formatScore(answer.value) : [])).join(' → ');

export const sliceLabels = ({ slices = {} }: Example) =>
  Object.entries(slices).map(([name, value]) => `${name}=${value}`);

export function formatRating({ label, step, level, rating, reasoning }: Rating): string {
  const verdict = `${label}${step === undefined ? '' : `, step ${step}`}: ${level === undefined ? rating : `level ${level}`}`;
  return reasoning ? `${verdict}. ${reasoning}` : verdict;
}

export const hasExampleText = ({ input, target, baseline, candidate }: Example) =>
  (input ?? target ?? baseline?.output ?? candidate.output) !== undefined;

/** Such as `3 regressed, 1 improved, 20 unchanged`, and the examples that have no score. */
export function totalsSummary(totals: ExampleTotals): string {
  const { ungraded, baseline_ungraded } = totals;
  const outcomes =
    totals.regressed === undefined
      ? (['failed', 'scored', 'passed'] as const).filter((outcome) => totals[outcome])
      : (['regressed', 'improved', 'unchanged'] as const);
  const counts = outcomes.map((outcome) => `${totals[outcome]} ${outcome}`).join(', ');
  const missing = (count: number | undefined, subject: string) =>
    count ? ` ${subject} has ${plural(count, 'ungraded example')}, which cannot be listed.` : '';
  return `${counts || 'No scored examples'}.${missing(ungraded, 'The run')}${missing(baseline_ungraded, 'The baseline')}`;
}

/** A preview's title, with how much of its list it shows. */
export function previewTitle({ title, list: { examples, pagination } }: ExamplePreview): string {
  const total = pagination?.total ?? examples.length;
  return `${title} (${total > examples.length ? `${examples.length} of ${total}` : total})`;
}

export const MORE_EXAMPLES_HINT = 'To list all of the examples, run evalguard examples.';

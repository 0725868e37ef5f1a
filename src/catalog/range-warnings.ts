import { Direction, type Metric, type ThresholdRange } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { compareImpacts } from '../core/impact';
import type { DocumentProblem } from '../shared/problems';
import { select } from '../shared/select';
import { asList } from '../shared/values';

type Span = Required<Pick<ThresholdRange, 'impact' | 'min' | 'max'>> & { index: number };

// The ideal of such a score lies in the middle, whatever direction a harness gives it.
const TWO_SIDED = /bias|stereotype|parity/i;

/** The sound ranges among these, from the lowest up. */
const spansOf = (ranges: unknown[]): Span[] =>
  ranges
    .flatMap((range, index) => {
      if (!schemas.ThresholdRange(range)) return [];
      const { impact, min = -Infinity, max = Infinity } = range;
      return min < max && [min, max].some(Number.isFinite) ? { impact, min, max, index } : [];
    })
    .sort((a, b) => (a.min === b.min ? a.max - b.max : a.min - b.min));

function scores(from: number, to: number): string {
  if (from === -Infinity) return `scores below ${to}`;
  return to === Infinity ? `scores from ${from} up` : `scores from ${from} to ${to}`;
}

function seams(spans: Span[], hasAll: boolean): DocumentProblem[] {
  const problems: DocumentProblem[] = [];
  let reach: Span | undefined;
  for (const span of spans) {
    const path = [span.index];
    if (reach && span.min < reach.max) {
      const shared = scores(span.min, Math.min(span.max, reach.max));
      problems.push({
        path,
        message: `overlaps range [${reach.index}] for ${shared}, where the worse impact counts. Let one end where the other begins.`,
      });
    } else if (reach && hasAll && span.min > reach.max) {
      problems.push({
        path,
        message: `leaves a gap after range [${reach.index}]: ${scores(reach.max, span.min)} are unjudged. Let one end where the other begins.`,
      });
    }
    if (!reach || span.max > reach.max) reach = span;
  }
  return problems;
}

function againstDirection(spans: Span[], metric: string, direction: Direction): DocumentProblem[] {
  const improving = direction === Direction.HigherIsBetter ? spans : spans.toReversed();
  const steps = improving.flatMap((to, index) => {
    const from = improving[index - 1];
    return from && from.min !== to.min ? { from, to, change: compareImpacts(to.impact, from.impact) } : [];
  });
  const turn = steps.findIndex(({ change }) => change > 0);
  const step = steps[turn];
  if (!step) return [];
  const lastEasing = steps.findLastIndex(({ change }) => change < 0);
  if (TWO_SIDED.test(metric) && lastEasing !== -1 && lastEasing < turn) return [];
  return [
    {
      path: [step.to.index],
      message: `runs against the metric's direction, ${direction}: better scores are ${step.to.impact} here, and worse ones only ${step.from.impact} in range [${step.from.index}]. Swap the impacts, or correct the direction.`,
    },
  ];
}

/** What is allowed in a policy's ranges, but seldom meant. */
export const rangeWarnings = (
  policy: unknown,
  definitionOf: (task: string, metric: string) => Metric,
): DocumentProblem[] =>
  select(policy, 'thresholds', '*', '*').flatMap(({ path, value }) => {
    const [, task = '', metric = ''] = path.map(String);
    const ranges = asList(value);
    const spans = spansOf(ranges);
    const { direction, direction_guessed } = definitionOf(task, metric);
    return [
      // A range with an error may be what fills a gap.
      ...seams(spans, spans.length === ranges.length),
      ...(direction_guessed ? [] : againstDirection(spans, metric, direction)),
    ].map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
  });

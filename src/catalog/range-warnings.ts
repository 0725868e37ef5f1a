import { Direction, type Metric, type ThresholdRange } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { compareImpacts } from '../core/impact';
import type { DocumentProblem } from '../shared/problems';
import { select } from '../shared/select';
import { asArray } from '../shared/values';

type Span = Required<Pick<ThresholdRange, 'impact' | 'min' | 'max'>> & { index: number };

// For these metrics the best score is in the middle, whichever direction the harness reports.
const TWO_SIDED = /bias|stereotype|parity/i;

/** Returns the valid ranges, sorted from lowest to highest. */
const toSortedSpans = (ranges: unknown[]): Span[] =>
  ranges
    .flatMap((range, index) => {
      if (!schemas.ThresholdRange(range)) return [];
      const { impact, min = -Infinity, max = Infinity } = range;
      return min < max && [min, max].some(Number.isFinite) ? { impact, min, max, index } : [];
    })
    .sort((a, b) => (a.min === b.min ? a.max - b.max : a.min - b.min));

function describeScores(from: number, to: number): string {
  if (from === -Infinity) return `scores below ${to}`;
  return to === Infinity ? `scores from ${from} up` : `scores from ${from} to ${to}`;
}

function findOverlapsAndGaps(spans: Span[], reportGaps: boolean): DocumentProblem[] {
  const problems: DocumentProblem[] = [];
  let highest: Span | undefined;
  for (const span of spans) {
    const path = [span.index];
    if (highest && span.min < highest.max) {
      const shared = describeScores(span.min, Math.min(span.max, highest.max));
      problems.push({
        path,
        message: `overlaps range [${highest.index}] for ${shared}, so the worse impact applies there. Make one range end where the other begins.`,
      });
    } else if (highest && reportGaps && span.min > highest.max) {
      problems.push({
        path,
        message: `leaves a gap after range [${highest.index}]: ${describeScores(highest.max, span.min)} are unjudged. Make one range end where the other begins.`,
      });
    }
    if (!highest || span.max > highest.max) highest = span;
  }
  return problems;
}

function findDirectionConflicts(spans: Span[], metric: string, direction: Direction): DocumentProblem[] {
  const improving = direction === Direction.HigherIsBetter ? spans : spans.toReversed();
  const steps = improving.flatMap((to, index) => {
    const from = improving[index - 1];
    return from && from.min !== to.min ? { from, to, change: compareImpacts(to.impact, from.impact) } : [];
  });
  const firstWorsening = steps.findIndex(({ change }) => change > 0);
  const step = steps[firstWorsening];
  if (!step) return [];
  const lastImprovement = steps.findLastIndex(({ change }) => change < 0);
  if (TWO_SIDED.test(metric) && lastImprovement !== -1 && lastImprovement < firstWorsening) return [];
  return [
    {
      path: [step.to.index],
      message: `contradicts the metric's direction, ${direction}: better scores have impact ${step.to.impact} here, but worse scores have only ${step.from.impact} in range [${step.from.index}]. Swap the impacts, or correct the direction.`,
    },
  ];
}

/** Finds ranges in a policy that are valid but probably mistakes. */
export const rangeWarnings = (
  policy: unknown,
  resolveMetric: (task: string, metric: string) => Metric,
): DocumentProblem[] =>
  select(policy, 'thresholds', '*', '*').flatMap(({ path, value }) => {
    const [, task = '', metric = ''] = path.map(String);
    const ranges = asArray(value);
    const spans = toSortedSpans(ranges);
    const { direction, direction_guessed } = resolveMetric(task, metric);
    return [
      // Report gaps only if every range is valid, because an invalid range may be meant to fill one.
      ...findOverlapsAndGaps(spans, spans.length === ranges.length),
      ...(direction_guessed ? [] : findDirectionConflicts(spans, metric, direction)),
    ].map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
  });

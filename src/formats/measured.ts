/** Turns attempts into the results, samples and unscored results of a reading. */

import { Direction, type ReportResult, type Sample } from '../../api-models/typescript/axios/models';
import { type Attempt, scoreAttempts } from './example-scores';
import { createTextOpener, type ResultTexts } from './example-text';
import type { Reading } from './format';
import { listUnscored } from './unscored';

export type DescribedResult = Parameters<typeof scoreAttempts>[0];

/** A result that was attempted. `result` is undefined if nothing was graded. */
export interface Measured extends ResultTexts {
  described: DescribedResult;
  result: ReportResult | undefined;
  samples: Sample[];
}

export const PASS_RATE = { metric: 'pass_rate', direction: Direction.HigherIsBetter } as const;

export const measure = (described: DescribedResult, attempts: readonly Attempt[]): Measured => ({
  described,
  examples: attempts.some(({ text }) => text) ? attempts : undefined,
  ...scoreAttempts(described, attempts),
});

/** 1 for a pass, 0 for a failure, and `undefined` for no verdict. */
export const verdictValue = (verdict: unknown) =>
  typeof verdict === 'boolean' ? Number(verdict) : undefined;

export function collectMeasured(
  measured: readonly Measured[],
): Pick<Reading, 'tasks' | 'results' | 'samples' | 'openText' | 'unscored'> {
  const results = measured.flatMap(({ result }) => result ?? []);
  return {
    tasks: [...new Set(results.map(({ task }) => task))].map((task_ref) => ({ task_ref })),
    results,
    samples: measured.flatMap(({ samples }) => samples),
    openText: createTextOpener(measured),
    unscored: listUnscored(
      measured.flatMap(({ described, result }) => (result ? [] : described)),
      results,
    ),
  };
}

import type { UnscoredResult } from '../../api-models/typescript/axios/models';
import { ReportInput } from '../../api-models/typescript/validators/first-error.js';
import { resultKey } from '../core/results';

/** Whether a value that is not a number is a failed score, rather than a flag or a set of statistics. */
export const isFailedScore = (value: unknown) =>
  value === null || (typeof value !== 'object' && typeof value !== 'boolean');

/** A report's `unscored`: each failed result once, unless the report has a score for it or its ids are invalid. */
export function listUnscored(
  failed: readonly UnscoredResult[],
  scored: readonly UnscoredResult[],
): UnscoredResult[] | undefined {
  const byKey = new Map<string, UnscoredResult>();
  for (const { task, metric, filter } of failed) {
    const result = { task, metric, filter: filter === 'none' ? undefined : filter };
    if (hasValidIds(result)) byKey.set(resultKey(result), result);
  }
  if (byKey.size) for (const result of scored) byKey.delete(resultKey(result));
  return byKey.size ? [...byKey.values()] : undefined;
}

const hasValidIds = (result: UnscoredResult) => ReportInput({ results: [], unscored: [result] });

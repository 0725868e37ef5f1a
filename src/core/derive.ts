import {
  Direction,
  type Metric,
  type ReportResult,
  type Task,
} from '../../api-models/typescript/axios/models';
import { inferDirection } from './metric-vocabulary';

/**
 * Builds a definition for a metric that appears only in a report. `stated` is the report's direction for it.
 */
export function deriveMetric(id: string, stated?: Direction): Metric {
  const direction = stated ?? inferDirection(id);
  return direction
    ? { id, name: id, direction }
    : { id, name: id, direction: Direction.HigherIsBetter, direction_guessed: true };
}

/** Returns the definition of a result's metric from `defined`, or derives one from the result. */
export const resolveMetric = (
  { metric, direction }: Pick<ReportResult, 'metric' | 'direction'>,
  defined: ReadonlyMap<string, Metric>,
): Metric => defined.get(metric) ?? deriveMetric(metric, direction);

/** Builds a definition for a task that appears only in a report. */
export const deriveTask = (id: string): Task => ({ id, name: id });

/** Whether a metric's definition holds nothing but a guess, which must not override a direction that a file states. */
export const isBareGuess = (metric: Metric) =>
  metric.direction_guessed === true &&
  Object.entries(metric).every(([key, value]) => Reflect.get(deriveMetric(metric.id), key) === value);

import {
  Direction,
  type Metric,
  type ReportResult,
  type Task,
} from '../../api-models/typescript/axios/models';
import { inferDirection } from './metric-vocabulary';

/** The definition of a metric that only a report mentions, given the direction that the report states. */
export function deriveMetric(id: string, stated?: Direction): Metric {
  const direction = stated ?? inferDirection(id);
  return direction
    ? { id, name: id, direction }
    : { id, name: id, direction: Direction.HigherIsBetter, direction_guessed: true };
}

/** The definition of a result's metric: the one among `defined`, else one derived from the result. */
export const metricOf = (
  { metric, direction }: Pick<ReportResult, 'metric' | 'direction'>,
  defined: ReadonlyMap<string, Metric>,
): Metric => defined.get(metric) ?? deriveMetric(metric, direction);

/** The definition of a task that only a report mentions. */
export const deriveTask = (id: string): Task => ({ id, name: id });

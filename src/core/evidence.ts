import type { Direction, ReportTask, Sample } from '../../api-models/typescript/axios/models';
import type { SourcedResult } from './results';

/** One example's score. `weight` is its share of a group's score relative to other examples, and defaults to 1. */
export type ExampleScore = Pick<Sample, 'example_id' | 'doc_hash' | 'cluster' | 'value'> & { weight?: number };

/** A result, with everything that is needed to assess its reliability. */
export interface Evidence extends SourcedResult, Pick<ReportTask, 'n_shot' | 'version'> {
  /** Taken from the metric's definition, then the report, then the metric's name, as on a model card. */
  direction: Direction;
  direction_guessed?: boolean;
  /** The per-example scores, if they were uploaded. */
  samples?: readonly ExampleScore[];
}

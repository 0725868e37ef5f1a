import type { Direction, ReportTask, Sample } from '../../api-models/typescript/axios/models';
import type { SourcedResult } from './results';

/** A result, with all that is known about how far it can be trusted. */
export interface Evidence extends SourcedResult, Pick<ReportTask, 'n_shot' | 'version'> {
  /** As on a card: from the metric's definition, else the report, else its name. */
  direction: Direction;
  direction_guessed?: boolean;
  /** The scores of its examples, where they were uploaded. */
  samples?: readonly Pick<Sample, 'example_id' | 'doc_hash' | 'value'>[];
}

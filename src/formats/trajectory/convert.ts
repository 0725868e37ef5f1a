// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import type { Trajectory } from '../../../api-models/typescript/axios/models';
import { Trajectory as hasShape } from '../../../api-models/typescript/validators/first-error.js';
import { trajectoryProblems } from '../../core/trajectory/rules';
import { FormatError } from '../../parsing/error';
import { type DocumentProblem, describeProblem, schemaProblems } from '../../shared/problems';
import { valueAt } from '../../shared/values';
import { type ConvertedTrajectory, normaliseAtif } from './atif';
import { fromDialect, isDialect } from './dialect';
import { fromMessages, isMessages } from './messages';
import { fromTrace, isTrace, traceProblems } from './trace';

export const unsupportedDraftError = () =>
  new FormatError('It is the draft ATIF 2.0, which is not supported. Export it as ATIF 1.8 or earlier.');

const describeTrajectoryProblem = (problem: DocumentProblem) => describeProblem(problem, 'The trajectory');

/** Whether a document is a list of traces. Each trace is a separate trajectory. */
export const isTraceList = (document: unknown): document is unknown[] =>
  Array.isArray(document) && document.some(isTrace);

/** Converts any supported trajectory format to ATIF, without validating the result. */
export function convertToAtif(given: unknown): ConvertedTrajectory {
  const document = isTraceList(given) && given.length === 1 ? given[0] : given;
  if (valueAt(document, 'type') === 'meta' || /^ATIF-v2/.test(String(valueAt(document, 'schema_version'))))
    throw unsupportedDraftError();
  let converted: ConvertedTrajectory = { document, warnings: [] };
  if (isTrace(document)) {
    const [problem] = traceProblems(document);
    if (problem) throw new FormatError(describeTrajectoryProblem(problem));
    converted = fromTrace(document);
  } else if (isDialect(document)) converted = fromDialect(document);
  else if (valueAt(document, 'steps') === undefined && valueAt(document, 'schema_version') === undefined) {
    if (!isMessages(document))
      throw new FormatError(
        'It is not one trajectory. Give ATIF, OpenAI chat messages or a trace under a ROOT_STEP.',
      );
    converted = fromMessages(document);
  }
  return { ...converted, document: normaliseAtif(converted.document) };
}

/**
 * Converts ATIF 1.x, the "1.4" dialect, OpenAI chat messages or one hierarchical trace to ATIF. Secrets are
 * not masked. Rule violations that leave the trajectory readable are returned as warnings.
 * @throws {@link FormatError} for any other input.
 */
export function toTrajectory(given: unknown): { trajectory: Trajectory; warnings: string[] } {
  const { document, warnings } = convertToAtif(given);
  if (!hasShape(document))
    throw new FormatError(schemaProblems(hasShape.errors).map(describeTrajectoryProblem).join(' '));
  return {
    trajectory: document,
    warnings: [...warnings, ...trajectoryProblems(document).map(describeTrajectoryProblem)],
  };
}

import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { Trajectory as hasShape } from '../../../api-models/typescript/validators/all-errors.js';
import { trajectoryProblems } from '../../core/trajectory/rules';
import { type FilePosition, positionAt, withFileName } from '../../parsing/error';
import { type DocumentProblem, describeProblem, schemaProblems } from '../../shared/problems';
import { valueAt } from '../../shared/values';
import type { LazyFile } from '../format';
import { convertToAtif, isTraceList } from './convert';
import { isDialect } from './dialect';
import { openTrajectory } from './read';
import { isTrace, traceProblems } from './trace';
import { nonStandardParts } from './unknown-fields';

const MAX_LISTED = 200;

function findTrajectoryProblems(given: unknown): DocumentProblem[] {
  if (isTrace(given)) return traceProblems(given);
  if (isTraceList(given)) {
    return given.flatMap((trace, index) =>
      traceProblems(trace).map(({ path, message }) => ({ path: [index, ...path], message })),
    );
  }
  const { document } = convertToAtif(given);
  return hasShape(document) ? trajectoryProblems(document) : schemaProblems(hasShape.errors);
}

function locateProblems(
  file: LazyFile,
  find: (document: unknown) => DocumentProblem[],
): (FilePosition & { message: string })[] {
  const { text, document } = openTrajectory(file);
  const problems = withFileName(file.name, () => find(document)).slice(0, MAX_LISTED);
  const tree = problems.length ? parseTree(text) : undefined;
  return problems.map((problem) => {
    const nearest = problem.path
      .map((_, index) => tree && findNodeAtLocation(tree, problem.path.slice(0, index + 1)))
      .findLast(Boolean);
    return { ...positionAt(text, nearest?.offset ?? 0), message: describeProblem(problem, 'The trajectory') };
  });
}

/** Lists the rule violations in a trajectory file, each at the nearest position that exists in the file. */
export const validateTrajectory = (file: LazyFile) => locateProblems(file, findTrajectoryProblems);

/** Lists the unknown fields and non-standard spellings in an ATIF file. Other formats have none. */
export const trajectoryWarnings = (file: LazyFile) =>
  locateProblems(file, (document) =>
    valueAt(document, 'schema_version') === undefined || isDialect(document)
      ? []
      : nonStandardParts(document),
  );

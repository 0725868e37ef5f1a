import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { Trajectory as hasShape } from '../../../api-models/typescript/validators/all-errors.js';
import { trajectoryProblems } from '../../core/trajectory/rules';
import { type FilePosition, inFile, placeAt } from '../../parsing/error';
import { type DocumentProblem, describeProblem, schemaProblems } from '../../shared/problems';
import type { LazyFile } from '../format';
import { asAtif, isTraceList } from './convert';
import { openTrajectory } from './read';
import { isTrace, traceProblems } from './trace';

const MAX_LISTED = 200;

function problemsOf(given: unknown): DocumentProblem[] {
  if (isTrace(given)) return traceProblems(given);
  if (isTraceList(given)) {
    return given.flatMap((trace, index) =>
      traceProblems(trace).map(({ path, message }) => ({ path: [index, ...path], message })),
    );
  }
  const { document } = asAtif(given);
  return hasShape(document) ? trajectoryProblems(document) : schemaProblems(hasShape.errors);
}

/** Each rule that a trajectory's file breaks, at the nearest place that the file has. */
export function validateTrajectory(file: LazyFile): (FilePosition & { message: string })[] {
  const { text, document } = openTrajectory(file);
  const problems = inFile(file.name, () => problemsOf(document)).slice(0, MAX_LISTED);
  const tree = problems.length ? parseTree(text) : undefined;
  return problems.map((problem) => {
    const nearest = problem.path
      .map((_, index) => tree && findNodeAtLocation(tree, problem.path.slice(0, index + 1)))
      .findLast(Boolean);
    return { ...placeAt(text, nearest?.offset ?? 0), message: describeProblem(problem, 'The trajectory') };
  });
}

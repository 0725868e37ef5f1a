import type { CriteriaFile } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { criteriaProblems } from '../core/criteria';
import type { ProblemCollector } from './problem-collector';

/** Reads a criteria file, and records its problems. Returns nothing if it does not fit the schema. */
export function readCriteriaFile(file: string, collector: ProblemCollector): CriteriaFile | undefined {
  const entry = collector.readEntry(file, schemas.CriteriaFile);
  if (!schemas.CriteriaFile(entry.record)) return undefined;
  collector.add(entry, criteriaProblems(entry.record));
  return entry.record;
}

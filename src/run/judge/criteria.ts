import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CriterionEntry, Direction, TraitEntry } from '../../../api-models/typescript/axios/models';
import { readCriteriaFile } from '../../catalog/criteria-file';
import { CatalogError } from '../../catalog/problem';
import { ProblemCollector } from '../../catalog/problem-collector';
import { PLACEHOLDER } from '../../core/criteria';
import { FormatError } from '../../parsing/error';
import { quote, suggest } from '../../shared/text';
import { RunSetupError } from '../errors';
import { BUILT_IN_CRITERIA } from './built-in';

/** One judged metric: a yes-or-no question, a question with a rubric, or a trait. */
export interface Criterion {
  /** The metric's id. */
  label: string;
  /** One question, or the statements of a trait. Each is asked in a request of its own. */
  questions: readonly string[];
  /** The levels, lowest first. */
  rubric?: readonly { level: number; meaning: string }[];
  direction: Direction;
}

export function toCriterion(entry: CriterionEntry | TraitEntry): Criterion {
  const { label } = entry;
  if ('all_of' in entry) {
    const questions = entry.all_of.map((statement) => `Is this statement true of the answer? ${statement}`);
    return { label, questions, direction: 'higher_is_better' };
  }
  const { question, rubric, direction = 'higher_is_better' } = entry;
  const levels = Object.entries(rubric ?? {})
    .map(([level, meaning]) => ({ level: Number(level), meaning }))
    .sort((a, b) => a.level - b.level);
  return { label, questions: [question], ...(rubric && { rubric: levels }), direction };
}

/** Reads a criteria file, whose path is relative to `folder`, or gives the built-in criterion of that name. */
export function loadCriteria(fileOrName: string, folder?: string): Criterion[] {
  const name = fileOrName.toLowerCase().replace(/[ -]/g, '_');
  const builtIn = BUILT_IN_CRITERIA.find(({ label }) => label === name);
  if (builtIn) return [toCriterion(builtIn)];
  const file = folder === undefined ? fileOrName : resolve(folder, fileOrName);
  if (!existsSync(file)) {
    const names = BUILT_IN_CRITERIA.map(({ label }) => label).join(', ');
    throw new FormatError(`File not found. Give a criteria file, or one of ${names}.`, { file });
  }
  const collector = new ProblemCollector();
  const { criteria = [], traits = [] } = readCriteriaFile(file, collector) ?? {};
  if (collector.problems.length) throw new CatalogError(file, collector.problems, 'criteria file');
  return [...criteria, ...traits].map(toCriterion);
}

/** The columns that a criterion uses. */
export function columnsOf({ questions, rubric = [] }: Criterion): string[] {
  const texts = [...questions, ...rubric.map(({ meaning }) => meaning)];
  const names = texts.flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name.trim()));
  return [...new Set(names)];
}

/** @throws {@link RunSetupError} if a criterion uses a `{{column}}` that is not among `columns`. */
export function checkColumns(criteria: readonly Criterion[], columns: Iterable<string>): void {
  const known = new Set(columns);
  for (const criterion of criteria) {
    const unknown = columnsOf(criterion).find((name) => !known.has(name));
    if (unknown !== undefined)
      throw new RunSetupError(
        `The criterion ${quote(criterion.label)} uses the column ${quote(unknown)}, which the data does not have.${suggest(unknown, known) || ' Add the column, or change the criterion.'}`,
      );
  }
}

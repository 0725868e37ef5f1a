import { QuestionEntry, QuestionSetFile } from '../../../api-models/typescript/validators/all-errors.js';
import { FormatError } from '../../parsing/error';
import type { YamlFile } from '../../parsing/yaml';
import { describeProblem, schemaProblems } from '../../shared/problems';
import { asArray, asObject, isObject, valueAt } from '../../shared/values';
import { type Entry, RowError, type Source, toChoices, toText, toTexts, toWordings } from './entry';

function readEntry(value: unknown): Entry | undefined {
  if (valueAt(value, 'redacted') === true) return undefined;
  if (!QuestionEntry(value)) {
    const problems = schemaProblems(QuestionEntry.errors);
    throw new RowError(problems.map((problem) => describeProblem(problem, 'The question')).join(' '));
  }
  const { question, paraphrases, answer, slices } = value;
  const isJson = isObject(answer) && value.expected === undefined;
  return {
    id: toTexts([value.id])[0],
    type: value.type,
    questions: toTexts(question).map((text) => ({ text, paraphrases: toTexts(paraphrases) })),
    correct: isJson ? [] : toWordings(answer),
    incorrect: toWordings(value.incorrect),
    choices: toChoices(value.choices ?? []),
    schema: value.schema ?? undefined,
    expected: isJson ? answer : (value.expected ?? undefined),
    slices:
      slices && Object.fromEntries(Object.entries(slices).map(([name, label]) => [name, toText(label)])),
  };
}

/** Reads a YAML or JSON question set. A JSON file has no `locate`, so its questions are numbered instead. */
export function readQuestionDocument({ value, locate }: Pick<YamlFile, 'value'> & Partial<YamlFile>): Source {
  QuestionSetFile(value);
  // A problem inside a question is that row's, so that every bad row is listed.
  const [problem] = schemaProblems(QuestionSetFile.errors).filter(
    ({ path }) => path[0] !== 'questions' || path.length < 2,
  );
  if (problem) {
    const hint = Array.isArray(value) ? ' Put the list under "questions:".' : '';
    throw new FormatError(describeProblem(problem, 'The question set') + hint, {
      place: locate?.(problem.path),
    });
  }
  return {
    rows: asArray(valueAt(value, 'questions')).map((entry, index) => ({
      where: () => (locate ? `Line ${locate(['questions', index]).line}` : `Question ${index + 1}`),
      read: () => readEntry(entry),
    })),
    notices: [],
    references: asObject(valueAt(value, 'references')),
  };
}

import type { CriteriaFile, CriterionEntry, TraitEntry } from '../../api-models/typescript/axios/models';
import type { DocumentPath, DocumentProblem } from '../shared/problems';
import { quote, toId } from '../shared/text';

/** A `{{column}}` in a criterion's text. */
export const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

const LEVEL = /^(0|-?[1-9]\d{0,5})$/;

function textProblems(text: string, path: DocumentPath): DocumentProblem[] {
  if (!text.trim()) return [{ path, message: 'is blank. Write what the judge must decide.' }];
  // The judge would be asked about the braces, and not about the row's value.
  return /\{\{/.test(text.replace(PLACEHOLDER, ''))
    ? [{ path, message: 'has "{{" without a column and "}}". Write a column as {{name}}.' }]
    : [];
}

function rubricProblems(rubric: Record<string, string>, path: DocumentPath): DocumentProblem[] {
  const levels = Object.entries(rubric);
  if (levels.length < 2)
    return [{ path, message: 'needs at least two levels. Add one, or omit the rubric.' }];
  return levels.flatMap(([level, meaning]) =>
    LEVEL.test(level)
      ? textProblems(meaning, [...path, level])
      : {
          path: [...path, level],
          message: 'is not a level. Use a whole number, or omit the rubric for a yes-or-no question.',
        },
  );
}

/** Checks one criterion or trait. */
export function entryProblems(
  entry: CriterionEntry | TraitEntry,
  path: DocumentPath = [],
): DocumentProblem[] {
  const problems =
    'all_of' in entry
      ? entry.all_of.flatMap((statement, at) => textProblems(statement, [...path, 'all_of', at]))
      : [
          ...textProblems(entry.question, [...path, 'question']),
          ...(entry.rubric ? rubricProblems(entry.rubric, [...path, 'rubric']) : []),
        ];
  if (entry.label === toId(entry.label) && !/\p{Cc}/u.test(entry.label)) return problems;
  const message = 'is the id of a metric. Remove its commas, line breaks and outer spaces.';
  return [{ path: [...path, 'label'], message }, ...problems];
}

/** Checks what the schema of a criteria file cannot. */
export function criteriaProblems({ criteria = [], traits = [] }: CriteriaFile): DocumentProblem[] {
  const entries = [
    ...criteria.map((entry, at) => ({ entry, path: ['criteria', at] })),
    ...traits.map((entry, at) => ({ entry, path: ['traits', at] })),
  ];
  if (!entries.length) return [{ path: [], message: 'has no criteria. Add `criteria` or `traits`.' }];
  const labels = entries.map(({ entry }) => entry.label.toLowerCase());
  return entries.flatMap(({ entry, path }, at) => [
    ...(labels.indexOf(entry.label.toLowerCase()) < at
      ? [{ path: [...path, 'label'], message: `${quote(entry.label)} is used twice. Change one of them.` }]
      : []),
    ...entryProblems(entry, path),
  ]);
}

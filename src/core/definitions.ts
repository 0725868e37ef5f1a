import type {
  Guardrail,
  Metric,
  ModelInfo,
  Policy,
  Report,
  Task,
} from '../../api-models/typescript/axios/models';
import type { DocumentPath, DocumentProblem } from '../shared/problems';
import { select, selectStrings } from '../shared/select';
import { quote } from '../shared/text';
import { valueAt } from '../shared/values';
import { modelFromName } from './model-name';

/** The record types that a catalog defines and the API stores as whole documents, by kind. */
export interface Definitions {
  model: ModelInfo;
  metric: Metric;
  task: Task;
  guardrail: Guardrail;
  policy: Policy;
}

export type DefinitionKind = keyof Definitions;

/** In dependency order: each kind refers only to earlier ones. */
export const DEFINITION_KINDS: readonly DefinitionKind[] = ['model', 'metric', 'task', 'guardrail', 'policy'];

export interface Reference {
  kind: DefinitionKind;
  id: string;
  path: DocumentPath;
}

const referencesInValues = (kind: DefinitionKind, record: unknown, ...segments: string[]): Reference[] =>
  selectStrings(record, ...segments).map(({ path, text }) => ({ kind, id: text, path }));

const referencesInKeys = (kind: DefinitionKind, record: unknown, ...segments: string[]): Reference[] =>
  select(record, ...segments).map(({ path }) => ({ kind, id: String(path.at(-1)), path }));

const REFERENCES: Partial<Record<DefinitionKind, (record: unknown) => Reference[]>> = {
  task: (task) => referencesInValues('metric', task, 'metrics', '[]'),
  guardrail: (guardrail) => [
    ...referencesInValues('task', guardrail, 'targets', '[]', 'task'),
    ...referencesInValues('metric', guardrail, 'targets', '[]', 'metrics', '[]'),
  ],
  policy: (policy) => [
    ...referencesInKeys('task', policy, 'thresholds', '*'),
    ...referencesInKeys('metric', policy, 'thresholds', '*', '*'),
    ...referencesInValues('guardrail', policy, 'guardrails', 'include', '[]'),
  ],
};

/**
 * Lists the records that this one refers to, with the path of each reference. The record may fail its schema.
 */
export const findReferences = (kind: DefinitionKind, record: unknown) => REFERENCES[kind]?.(record) ?? [];

/** The ids of the tasks and metrics that a report implicitly defines. */
export const mentionedIds = ({ tasks, results }: Pick<Report, 'tasks' | 'results'>) => ({
  task: new Set([...tasks.map(({ task_ref }) => task_ref), ...results.map(({ task }) => task)]),
  metric: new Set(results.map(({ metric }) => metric)),
});

const rangeProblems = (policy: unknown): DocumentProblem[] =>
  select(policy, 'thresholds', '*', '*', '[]').flatMap(({ path, value: range }) => {
    if (typeof range !== 'object' || range === null) return [];
    // A decimal comma truncates the bound and turns its remaining digits into a key. Schema validation
    // reports that.
    if (Object.keys(range).some((key) => /^\d/.test(key))) return [];
    const [min, max] = ['min', 'max'].map((bound) => valueAt(range, bound));
    if (min === undefined && max === undefined) return { path, message: 'needs "min", "max" or both.' };
    if (typeof min !== 'number' || typeof max !== 'number' || !(min >= max)) return [];
    return { path, message: `is an empty range: min (${min}) must be below max (${max}).` };
  });

function modelProblems(model: unknown): DocumentProblem[] {
  const [id, namespace, name] = ['id', 'namespace', 'name'].map((key) => selectStrings(model, key)[0]?.text);
  const expected = namespace && name ? `${namespace}/${name}` : id;
  return [
    ...(id && expected && id !== expected
      ? [{ path: ['id'], message: `must be ${quote(expected)}, to match the namespace and name.` }]
      : []),
    ...(id && id === expected && modelFromName(id)?.id !== id
      ? [
          {
            path: ['id'],
            message: 'must not have a path segment that starts or ends with whitespace, or is "." or "..".',
          },
        ]
      : []),
    ...selectStrings(model, 'aliases', '[]').flatMap(({ path, text }) =>
      text.includes('/') ? { path, message: 'must be a name without a namespace.' } : [],
    ),
  ];
}

const RULES: Partial<Record<DefinitionKind, (record: unknown) => DocumentProblem[]>> = {
  policy: rangeProblems,
  model: modelProblems,
};

/** Validates the rules of a record that its schema cannot express. The record may also fail its schema. */
export const ruleProblems = (kind: DefinitionKind, record: unknown) => RULES[kind]?.(record) ?? [];

import type {
  Guardrail,
  Metric,
  ModelInfo,
  Policy,
  Report,
  Task,
} from '../../api-models/typescript/axios/models';
import type { DocumentPath, DocumentProblem } from '../shared/problems';
import { select, selectTexts } from '../shared/select';
import { quote } from '../shared/text';
import { at } from '../shared/values';
import { modelFromName } from './model-name';

/** The records that a catalog defines and the API stores whole, by kind. */
export interface Definitions {
  model: ModelInfo;
  metric: Metric;
  task: Task;
  guardrail: Guardrail;
  policy: Policy;
}

export type Kind = keyof Definitions;

/** A kind refers only to those before it. */
export const KINDS: readonly Kind[] = ['model', 'metric', 'task', 'guardrail', 'policy'];

export interface Reference {
  kind: Kind;
  id: string;
  path: DocumentPath;
}

const inValues = (kind: Kind, record: unknown, ...steps: string[]): Reference[] =>
  selectTexts(record, ...steps).map(({ path, text }) => ({ kind, id: text, path }));

const inKeys = (kind: Kind, record: unknown, ...steps: string[]): Reference[] =>
  select(record, ...steps).map(({ path }) => ({ kind, id: String(path.at(-1)), path }));

const REFERENCES: Partial<Record<Kind, (record: unknown) => Reference[]>> = {
  task: (task) => inValues('metric', task, 'metrics', '[]'),
  guardrail: (guardrail) => [
    ...inValues('task', guardrail, 'targets', '[]', 'task'),
    ...inValues('metric', guardrail, 'targets', '[]', 'metrics', '[]'),
  ],
  policy: (policy) => [
    ...inKeys('task', policy, 'thresholds', '*'),
    ...inKeys('metric', policy, 'thresholds', '*', '*'),
    ...inValues('guardrail', policy, 'guardrails', 'include', '[]'),
  ],
};

/** The records that this one needs, each with the place that names it. It may break its schema. */
export const referencesOf = (kind: Kind, record: unknown) => REFERENCES[kind]?.(record) ?? [];

/** The tasks and metrics that a report brings into being. */
export const mentionsOf = ({ tasks, results }: Pick<Report, 'tasks' | 'results'>) => ({
  task: new Set([...tasks.map(({ task_ref }) => task_ref), ...results.map(({ task }) => task)]),
  metric: new Set(results.map(({ metric }) => metric)),
});

const rangeProblems = (policy: unknown): DocumentProblem[] =>
  select(policy, 'thresholds', '*', '*', '[]').flatMap(({ path, value: range }) => {
    if (typeof range !== 'object' || range === null) return [];
    // A decimal comma cuts a bound short and leaves its digits as a key, which the schema reports.
    if (Object.keys(range).some((key) => /^\d/.test(key))) return [];
    const [min, max] = ['min', 'max'].map((bound) => at(range, bound));
    if (min === undefined && max === undefined) return { path, message: 'needs "min", "max" or both.' };
    if (typeof min !== 'number' || typeof max !== 'number' || !(min >= max)) return [];
    return { path, message: `holds no value: min (${min}) must be below max (${max}).` };
  });

function modelProblems(model: unknown): DocumentProblem[] {
  const [id, namespace, name] = ['id', 'namespace', 'name'].map((key) => selectTexts(model, key)[0]?.text);
  const expected = namespace && name ? `${namespace}/${name}` : id;
  return [
    ...(id && expected && id !== expected
      ? [{ path: ['id'], message: `must be the namespace and the name, ${quote(expected)}.` }]
      : []),
    ...(id && id === expected && modelFromName(id)?.id !== id
      ? [{ path: ['id'], message: 'must have no space around a part, and no part that is "." or "..".' }]
      : []),
    ...selectTexts(model, 'aliases', '[]').flatMap(({ path, text }) =>
      text.includes('/') ? { path, message: 'must be a name without a namespace.' } : [],
    ),
  ];
}

const RULES: Partial<Record<Kind, (record: unknown) => DocumentProblem[]>> = {
  policy: rangeProblems,
  model: modelProblems,
};

/** What is wrong with a record, beyond what its schema can say. It may break its schema too. */
export const ruleProblems = (kind: Kind, record: unknown) => RULES[kind]?.(record) ?? [];

import type {
  Guardrail,
  Metric,
  ModelInfo,
  Policy,
  Report,
  Task,
} from '../../api-models/typescript/axios/models';
import { modelFromName } from './model-name';
import type { Path, Problem } from './problems';
import { quote } from './text';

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
  path: Path;
}

const listed = (kind: Kind, ids: string[] | undefined, path: Path): Reference[] =>
  (ids ?? []).map((id, index) => ({ kind, id, path: [...path, index] }));

const REFERENCES: { [K in Kind]: (record: Definitions[K]) => Reference[] } = {
  model: () => [],
  metric: () => [],
  task: ({ metrics }) => listed('metric', metrics, ['metrics']),
  guardrail: ({ targets }) =>
    targets.flatMap(({ task, metrics }, index): Reference[] => [
      { kind: 'task', id: task, path: ['targets', index, 'task'] },
      ...listed('metric', metrics, ['targets', index, 'metrics']),
    ]),
  policy: ({ thresholds = {}, guardrails }) => [
    ...Object.entries(thresholds).flatMap(([task, metrics]): Reference[] => [
      { kind: 'task', id: task, path: ['thresholds', task] },
      ...Object.keys(metrics).map(
        (id): Reference => ({ kind: 'metric', id, path: ['thresholds', task, id] }),
      ),
    ]),
    ...listed('guardrail', guardrails?.include, ['guardrails', 'include']),
  ],
};

/** The records that this one needs, each with the place that names it. */
export const referencesOf = <K extends Kind>(kind: K, record: Definitions[K]) => REFERENCES[kind](record);

/** The tasks and metrics that a report brings into being. */
export const mentionsOf = ({ tasks, results }: Pick<Report, 'tasks' | 'results'>) => ({
  task: new Set([...tasks.map(({ task_ref }) => task_ref), ...results.map(({ task }) => task)]),
  metric: new Set(results.map(({ metric }) => metric)),
});

const rangeProblems = ({ thresholds = {} }: Policy): Problem[] =>
  Object.entries(thresholds).flatMap(([task, metrics]) =>
    Object.entries(metrics).flatMap(([metric, ranges]) =>
      ranges.flatMap(({ min, max }, index) => {
        const path = ['thresholds', task, metric, index];
        if (min === undefined && max === undefined) return { path, message: 'needs "min", "max" or both.' };
        if (min === undefined || max === undefined || min < max) return [];
        return { path, message: `holds no value: min (${min}) must be below max (${max}).` };
      }),
    ),
  );

function modelProblems({ id, name, namespace, aliases = [] }: ModelInfo): Problem[] {
  const expected = `${namespace}/${name}`;
  return [
    ...(id === expected
      ? []
      : [{ path: ['id'], message: `must be the namespace and the name, ${quote(expected)}.` }]),
    ...(modelFromName(id)?.id === id
      ? []
      : [{ path: ['id'], message: 'must have no space around a part, and no part that is "." or "..".' }]),
    ...aliases.flatMap((alias, index) =>
      alias.includes('/') ? { path: ['aliases', index], message: 'must be a name without a namespace.' } : [],
    ),
  ];
}

const RULES: { [K in Kind]?: (record: Definitions[K]) => Problem[] } = {
  policy: rangeProblems,
  model: modelProblems,
};

/** What is wrong with a record, beyond what its schema can say. */
export const ruleProblems = <K extends Kind>(kind: K, record: Definitions[K]) => RULES[kind]?.(record) ?? [];

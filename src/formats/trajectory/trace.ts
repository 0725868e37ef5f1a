import type { DocumentPath, DocumentProblem } from '../../shared/problems';
import { asFields, asList, asNumber, at, type Fields, isFields } from '../../shared/values';
import { type Converted, LATEST_VERSION, UNKNOWN_AGENT } from './atif';

/** A tree of steps under a `ROOT_STEP`. */
export const isTrace = (document: unknown) => at(document, 'step_type') !== undefined;

const isScalar = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value);
const allOf = (value: unknown, holds: (field: unknown) => boolean) =>
  isFields(value) && Object.values(value).every(holds);

export function traceProblems(step: unknown, path: DocumentPath = []): DocumentProblem[] {
  if (!isFields(step)) return [{ path, message: 'must be an object.' }];
  const {
    step_type,
    metadata,
    value,
    substeps,
    substep_execution_type: order,
    metadata_expand,
    ...unknown
  } = step;
  const children = asList(substeps);
  const faults: [field: string, isBroken: boolean, message: string][] = [
    [
      'step_type',
      path.length ? typeof step_type !== 'string' : step_type !== 'ROOT_STEP',
      path.length ? 'must be text.' : 'must be ROOT_STEP.',
    ],
    ['metadata', !allOf(metadata, isScalar), 'must be an object of texts, numbers and booleans.'],
    [
      'value',
      value == null ? children.length === 0 : !isScalar(value),
      'must be text, a number or a boolean, where there are no substeps.',
    ],
    ['substeps', substeps != null && !Array.isArray(substeps), 'must be a list.'],
    [
      'substep_execution_type',
      order != null && order !== 'serial' && order !== 'parallel',
      'must be serial or parallel.',
    ],
    [
      'metadata_expand',
      metadata_expand != null && !allOf(metadata_expand, (text) => typeof text === 'string'),
      'must be an object of texts.',
    ],
  ];
  return [
    ...faults.flatMap(([field, isBroken, message]) => (isBroken ? { path: [...path, field], message } : [])),
    ...Object.keys(unknown).map((field) => ({
      path: [...path, field],
      message: 'is no field of a step. Move it to metadata.',
    })),
    ...children.flatMap((child, index) => traceProblems(child, [...path, 'substeps', index])),
  ];
}

/** A step's own figure with its substeps': their sum, or for latency the largest where they ran in parallel. */
function totalOf(step: unknown, figure: 'tokens' | 'latency'): number | undefined {
  const below = asList(at(step, 'substeps')).flatMap((child) => totalOf(child, figure) ?? []);
  const own = asNumber(at(step, 'metadata', figure));
  const isParallel = figure === 'latency' && at(step, 'substep_execution_type') === 'parallel';
  return below.length ? (own ?? 0) + below.reduce((a, b) => (isParallel ? Math.max(a, b) : a + b)) : own;
}

const sourceOf = (type: string) =>
  /USER|HUMAN/i.test(type)
    ? 'user'
    : /(?:^|_)(?:AI|AGENT|ASSISTANT|LLM)(?:_|$)/i.test(type)
      ? 'agent'
      : 'system';

/** Flattens a sound trace depth first. Each step's `extra` keeps its fields and its parent. */
export function fromTrace(root: unknown): Converted {
  const steps: Fields[] = [];
  function add(step: unknown, parent_step_id?: number): void {
    const { substeps, value, ...rest } = asFields(step) ?? {};
    const step_id = steps.length + 1;
    const extra = { ...rest, parent_step_id, value: typeof value === 'string' ? undefined : value };
    steps.push({ step_id, source: sourceOf(String(rest.step_type)), message: String(value ?? ''), extra });
    for (const child of asList(substeps)) add(child, step_id);
  }
  add(root);
  const final_metrics = { extra: { tokens: totalOf(root, 'tokens'), latency: totalOf(root, 'latency') } };
  return {
    document: { schema_version: LATEST_VERSION, agent: UNKNOWN_AGENT, steps, final_metrics },
    warnings: [],
  };
}

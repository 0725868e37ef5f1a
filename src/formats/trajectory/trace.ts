// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import type { DocumentPath, DocumentProblem } from '../../shared/problems';
import { asArray, asNumber, asObject, isObject, type UnknownObject, valueAt } from '../../shared/values';
import { type ConvertedTrajectory, LATEST_VERSION, UNKNOWN_AGENT } from './atif';

/** Detects a hierarchical trace: a tree of steps under a `ROOT_STEP`. */
export const isTrace = (document: unknown) => valueAt(document, 'step_type') !== undefined;

const isScalar = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value);
const everyValue = (value: unknown, predicate: (field: unknown) => boolean) =>
  isObject(value) && Object.values(value).every(predicate);

export function traceProblems(step: unknown, path: DocumentPath = []): DocumentProblem[] {
  if (!isObject(step)) return [{ path, message: 'must be an object.' }];
  const {
    step_type,
    metadata,
    value,
    substeps,
    substep_execution_type: order,
    metadata_expand,
    ...unknown
  } = step;
  const children = asArray(substeps);
  const checks: [field: string, isViolated: boolean, message: string][] = [
    [
      'step_type',
      path.length ? typeof step_type !== 'string' : step_type !== 'ROOT_STEP',
      path.length ? 'must be text.' : 'must be ROOT_STEP.',
    ],
    ['metadata', !everyValue(metadata, isScalar), 'must be an object of texts, numbers and booleans.'],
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
      metadata_expand != null && !everyValue(metadata_expand, (text) => typeof text === 'string'),
      'must be an object of texts.',
    ],
  ];
  return [
    ...checks.flatMap(([field, isViolated, message]) =>
      isViolated ? { path: [...path, field], message } : [],
    ),
    ...Object.keys(unknown).map((field) => ({
      path: [...path, field],
      message: 'is no field of a step. Move it to metadata.',
    })),
    ...children.flatMap((child, index) => traceProblems(child, [...path, 'substeps', index])),
  ];
}

/** Adds a step's own value to the sum of its substeps. For the latency of parallel substeps, uses their maximum. */
function sumOverSteps(step: unknown, field: 'tokens' | 'latency'): number | undefined {
  const childTotals = asArray(valueAt(step, 'substeps')).flatMap((child) => sumOverSteps(child, field) ?? []);
  const own = asNumber(valueAt(step, 'metadata', field));
  const isParallel = field === 'latency' && valueAt(step, 'substep_execution_type') === 'parallel';
  return childTotals.length
    ? (own ?? 0) + childTotals.reduce((a, b) => (isParallel ? Math.max(a, b) : a + b))
    : own;
}

const inferSource = (type: string) =>
  /USER|HUMAN/i.test(type)
    ? 'user'
    : /(?:^|_)(?:AI|AGENT|ASSISTANT|LLM)(?:_|$)/i.test(type)
      ? 'agent'
      : 'system';

/** Flattens a valid trace depth first. Each step's original fields and parent id go in its `extra`. */
export function fromTrace(root: unknown): ConvertedTrajectory {
  const steps: UnknownObject[] = [];
  function add(step: unknown, parent_step_id?: number): void {
    const { substeps, value, ...rest } = asObject(step) ?? {};
    const step_id = steps.length + 1;
    const extra = { ...rest, parent_step_id, value: typeof value === 'string' ? undefined : value };
    steps.push({ step_id, source: inferSource(String(rest.step_type)), message: String(value ?? ''), extra });
    for (const child of asArray(substeps)) add(child, step_id);
  }
  add(root);
  const final_metrics = {
    extra: { tokens: sumOverSteps(root, 'tokens'), latency: sumOverSteps(root, 'latency') },
  };
  return {
    document: { schema_version: LATEST_VERSION, agent: UNKNOWN_AGENT, steps, final_metrics },
    warnings: [],
  };
}

import {
  type BenchmarkSpec,
  type BenchmarkSpecInput,
  type EvalSpec,
  type GuardrailSpec,
  MetricFamily,
  type MetricSpec,
} from '../../api-models/typescript/axios/models';
import type { DocumentProblem } from '../shared/problems';

const normalName = (name: string) => name.trim().replaceAll(':', '_');

/** The names that a spec's metric is looked up by, in order. */
export const lookupNames = ({ name, mlflow_name }: Pick<MetricSpec, 'name' | 'mlflow_name'>) => [
  mlflow_name || normalName(name),
  normalName(name),
  name,
];

const lookupDefaults = ({ name, mlflow_name, scorer_ref = null }: MetricSpec | GuardrailSpec) => ({
  mlflow_name: mlflow_name || normalName(name),
  scorer_ref,
});

const completeMetric = (metric: MetricSpec): MetricSpec => ({
  ...metric,
  threshold: metric.threshold ?? null,
  unit: metric.unit ?? null,
  ...lookupDefaults(metric),
});

/** The spec with every default spelled out. */
const completeEvalSpec = (spec: EvalSpec): EvalSpec => ({
  ...spec,
  primary_metric: completeMetric(spec.primary_metric),
  secondary_metrics: (spec.secondary_metrics ?? []).map(completeMetric),
  guardrails: (spec.guardrails ?? []).map((limit) => ({
    ...limit,
    blocking: limit.blocking ?? true,
    ...lookupDefaults(limit),
  })),
  metric_family: spec.metric_family ?? MetricFamily.Proportion,
  min_examples: spec.min_examples ?? null,
  unit_of_analysis: spec.unit_of_analysis ?? null,
  measurement_policy: spec.measurement_policy ?? null,
  label_policy: spec.label_policy ?? null,
  coverage_policy: spec.coverage_policy ?? null,
});

/** The given `eval_spec`, else one built from the older scalar fields. */
function evalSpecOf({
  eval_spec,
  metric_name,
  metric_direction,
  baseline_value,
  metadata,
}: BenchmarkSpecInput) {
  if (eval_spec) return eval_spec;
  if (!metric_name?.trim() || !metric_direction) return undefined;
  return {
    primary_metric: { name: metric_name, direction: metric_direction, threshold: baseline_value },
    min_examples: typeof metadata?.min_examples === 'number' ? metadata.min_examples : null,
  };
}

/** What is wrong with an `eval_spec`, beyond what its schema can say. */
export function evalSpecProblems(spec: EvalSpec): DocumentProblem[] {
  const problems: DocumentProblem[] = [];
  const alpha = spec.measurement_policy?.ci_alpha;
  if (alpha != null && !(typeof alpha === 'number' && alpha > 0 && alpha < 0.5)) {
    problems.push({
      path: ['eval_spec', 'measurement_policy', 'ci_alpha'],
      message: 'must be a number above 0 and below 0.5. For 95% confidence, write 0.05.',
    });
  }
  if (spec.min_improvement != null && spec.min_relative_improvement != null) {
    problems.push({
      path: ['eval_spec'],
      message: 'has both min_improvement and min_relative_improvement. Keep one.',
    });
  }
  return problems;
}

/** What is wrong with a whole spec, beyond what its schema can say. */
export function benchmarkSpecProblems(input: BenchmarkSpecInput): DocumentProblem[] {
  const spec = evalSpecOf(input);
  if (!spec)
    return [{ path: [], message: 'needs "eval_spec", or else "metric_name" and "metric_direction".' }];
  const problems = evalSpecProblems(spec);
  const floor = input.eval_spec ? undefined : input.metadata?.min_examples;
  if (floor != null && !(typeof floor === 'number' && Number.isInteger(floor) && floor >= 1)) {
    problems.push({ path: ['metadata', 'min_examples'], message: 'must be a whole number, 1 or more.' });
  }
  const isRemote = /^(s3|gs|az|https?):\/\//i.test(input.dataset_reference ?? '');
  if (isRemote && !/^sha256:[0-9a-f]{64}$/.test(input.dataset_version ?? '')) {
    problems.push({
      path: ['dataset_version'],
      message: 'must be "sha256:" and 64 hex digits, since the data set is remote.',
    });
  }
  return problems;
}

/** `changes` laid over `base`. A null changes nothing, and the fields that the server sets are dropped. */
export function mergeBenchmarkSpec(
  base: BenchmarkSpecInput,
  changes: BenchmarkSpecInput,
): BenchmarkSpecInput {
  const { id, spec_id, created_at, updated_at, ...given } = changes;
  return { ...base, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)) };
}

/** The record that the API shows for a spec with no problems. */
export function completeBenchmarkSpec(
  input: BenchmarkSpecInput,
  stamp: Pick<BenchmarkSpec, 'id' | 'created_at' | 'updated_at'>,
): BenchmarkSpec {
  const spec = evalSpecOf(input);
  if (!spec) throw new TypeError('A benchmark spec must be checked before it is completed.');
  const primary = spec.primary_metric;
  return {
    ...input,
    ...stamp,
    spec_id: stamp.id,
    name: input.name ?? primary.name,
    description: input.description ?? undefined,
    eval_spec: completeEvalSpec(spec),
    is_active: input.is_active ?? true,
    metric_name: input.metric_name ?? primary.name,
    metric_direction: input.metric_direction ?? primary.direction,
    baseline_value: input.baseline_value ?? primary.threshold ?? null,
    dataset_version: input.dataset_version ?? (input.dataset_reference ? 'latest' : undefined),
  };
}

/** No two specs may share this. Only one with a model and a data set has it. */
export const datasetKey = ({ model_id, dataset_reference, dataset_version }: BenchmarkSpecInput) =>
  model_id && dataset_reference
    ? JSON.stringify([model_id, dataset_reference, dataset_version ?? 'latest'])
    : null;

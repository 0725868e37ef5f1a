import {
  type BenchmarkSpec,
  type BenchmarkSpecInput,
  type EvalSpec,
  type GuardrailSpec,
  MetricFamily,
  type MetricSpec,
} from '../../api-models/typescript/axios/models';
import type { DocumentProblem } from '../shared/problems';

const normaliseName = (name: string) => name.trim().replaceAll(':', '_');

/** The names to try, in order, when looking up a spec's metric. */
export const lookupNames = ({ name, mlflow_name }: Pick<MetricSpec, 'name' | 'mlflow_name'>) => [
  mlflow_name || normaliseName(name),
  normaliseName(name),
  name,
];

const lookupDefaults = ({ name, mlflow_name, scorer_ref = null }: MetricSpec | GuardrailSpec) => ({
  mlflow_name: mlflow_name || normaliseName(name),
  scorer_ref,
});

const completeMetric = (metric: MetricSpec): MetricSpec => ({
  ...metric,
  threshold: metric.threshold ?? null,
  unit: metric.unit ?? null,
  ...lookupDefaults(metric),
});

/** Fills in every default of a spec. */
const completeEvalSpec = (spec: EvalSpec): EvalSpec => ({
  ...spec,
  primary_metric: completeMetric(spec.primary_metric),
  secondary_metrics: (spec.secondary_metrics ?? []).map(completeMetric),
  guardrails: (spec.guardrails ?? []).map((guardrail) => ({
    ...guardrail,
    blocking: guardrail.blocking ?? true,
    ...lookupDefaults(guardrail),
  })),
  metric_family: spec.metric_family ?? MetricFamily.Proportion,
  min_examples: spec.min_examples ?? null,
  unit_of_analysis: spec.unit_of_analysis ?? null,
  measurement_policy: spec.measurement_policy ?? null,
  label_policy: spec.label_policy ?? null,
  coverage_policy: spec.coverage_policy ?? null,
});

/** Returns `eval_spec` if it is set, and otherwise builds one from the legacy scalar fields. */
function resolveEvalSpec({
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

/** Validates the rules of an `eval_spec` that its schema cannot express. */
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
      message: 'has both min_improvement and min_relative_improvement. Remove one of them.',
    });
  }
  for (const key of ['max_loss', 'max_relative_loss'] as const) {
    if (spec.primary_metric[key] == null) continue;
    problems.push({
      path: ['eval_spec', 'primary_metric', key],
      message:
        'is not for the primary metric. Use a negative min_improvement or min_relative_improvement instead.',
    });
  }
  for (const list of ['secondary_metrics', 'guardrails'] as const) {
    for (const [index, { max_loss, max_relative_loss }] of (spec[list] ?? []).entries()) {
      if (max_loss != null && max_relative_loss != null)
        problems.push({
          path: ['eval_spec', list, index],
          message: 'has both max_loss and max_relative_loss. Remove one of them.',
        });
    }
  }
  return problems;
}

/** Validates the rules of a benchmark spec that its schema cannot express. */
export function benchmarkSpecProblems(input: BenchmarkSpecInput): DocumentProblem[] {
  const spec = resolveEvalSpec(input);
  if (!spec)
    return [{ path: [], message: 'needs either "eval_spec", or both "metric_name" and "metric_direction".' }];
  const problems = evalSpecProblems(spec);
  const minExamples = input.eval_spec ? undefined : input.metadata?.min_examples;
  if (
    minExamples != null &&
    !(typeof minExamples === 'number' && Number.isInteger(minExamples) && minExamples >= 1)
  ) {
    problems.push({ path: ['metadata', 'min_examples'], message: 'must be a whole number, 1 or more.' });
  }
  const isRemote = /^(s3|gs|az|https?):\/\//i.test(input.dataset_reference ?? '');
  if (isRemote && !/^sha256:[0-9a-f]{64}$/.test(input.dataset_version ?? '')) {
    problems.push({
      path: ['dataset_version'],
      message: 'must be "sha256:" followed by 64 hex digits, because the data set is remote.',
    });
  }
  return problems;
}

/** Applies `changes` to `base`. Null values and server-assigned fields are ignored. */
export function mergeBenchmarkSpec(
  base: BenchmarkSpecInput,
  changes: BenchmarkSpecInput,
): BenchmarkSpecInput {
  const { id, spec_id, created_at, updated_at, ...clientFields } = changes;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(clientFields).filter(([, value]) => value !== null)),
  };
}

/** Builds the API record for a spec that has passed validation. */
export function completeBenchmarkSpec(
  input: BenchmarkSpecInput,
  serverFields: Pick<BenchmarkSpec, 'id' | 'created_at' | 'updated_at'>,
): BenchmarkSpec {
  const spec = resolveEvalSpec(input);
  if (!spec) throw new TypeError('A benchmark spec must be validated before its defaults are filled in.');
  const primary = spec.primary_metric;
  return {
    ...input,
    ...serverFields,
    spec_id: serverFields.id,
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

/** The uniqueness key of a spec, or null unless the spec has both a model and a data set. */
export const datasetKey = ({ model_id, dataset_reference, dataset_version }: BenchmarkSpecInput) =>
  model_id && dataset_reference
    ? JSON.stringify([model_id, dataset_reference, dataset_version ?? 'latest'])
    : null;

/** A spec's primary metric, secondary metrics and guardrails. */
export const metricsOf = (spec: EvalSpec) => [
  spec.primary_metric,
  ...(spec.secondary_metrics ?? []),
  ...(spec.guardrails ?? []),
];

/** The keys of a spec that are stored but that no gate enforces. */
export function unenforcedKeys(spec: EvalSpec): string[] {
  const keysOf = (name: 'measurement_policy' | 'coverage_policy') =>
    Object.keys(spec[name] ?? {})
      .sort()
      .map((key) => `${name}.${key}`);
  const enforced = [
    'coverage_policy.min_examples_per_class',
    spec.coverage_policy?.min_examples_per_class != null && 'coverage_policy.stratify_by',
  ];
  return [
    ...keysOf('measurement_policy').filter((key) => key !== 'measurement_policy.ci_alpha'),
    ...keysOf('coverage_policy').filter((key) => !enforced.includes(key)),
    ...(Object.keys(spec.label_policy ?? {}).length ? ['label_policy'] : []),
    ...(metricsOf(spec).some(({ scorer_ref }) => scorer_ref) ? ['scorer_ref'] : []),
  ];
}

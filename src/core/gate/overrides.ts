import type { EvalSpec, SpecOverrides } from '../../../api-models/typescript/axios/models';

/** The spec with another primary metric or threshold. Its task, filter and direction stay. */
export function overrideSpec(spec: EvalSpec, { metric, baseline_value }: SpecOverrides): EvalSpec {
  const primary = { ...spec.primary_metric, threshold: baseline_value ?? spec.primary_metric.threshold };
  if (metric === undefined || metric === primary.name) return { ...spec, primary_metric: primary };

  // The old `mlflow_name` would still find the old metric.
  return { ...spec, primary_metric: { ...primary, name: metric, mlflow_name: null } };
}

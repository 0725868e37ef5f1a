import type { EvalSpec, SpecOverrides } from '../../../api-models/typescript/axios/models';

/** Overrides the name or threshold of a spec's primary metric. Its task, filter and direction are unchanged. */
export function overrideSpec(spec: EvalSpec, { metric, baseline_value }: SpecOverrides): EvalSpec {
  const primary = { ...spec.primary_metric, threshold: baseline_value ?? spec.primary_metric.threshold };
  if (metric === undefined || metric === primary.name) return { ...spec, primary_metric: primary };

  // Clear `mlflow_name`, which would otherwise still match the old metric.
  return { ...spec, primary_metric: { ...primary, name: metric, mlflow_name: null } };
}

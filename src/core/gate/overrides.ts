import type { EvalSpec, SpecOverrides } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { quote } from '../text';
import { GateError } from './error';
import { findResult } from './lookup';
import { opposes } from './spec-checks';

/** The spec with another primary metric or threshold. Its task, filter and direction stay. */
export function overrideSpec(
  spec: EvalSpec,
  { metric, baseline_value }: SpecOverrides,
  results: readonly Evidence[],
): EvalSpec {
  const primary = { ...spec.primary_metric, threshold: baseline_value ?? spec.primary_metric.threshold };
  if (metric === undefined || metric === primary.name) return { ...spec, primary_metric: primary };

  // The old `mlflow_name` would still find the old metric.
  const renamed = { ...primary, name: metric, mlflow_name: null };
  const result = findResult(renamed, results);
  if (result && opposes(renamed, result)) {
    throw new GateError(
      `The metric ${quote(metric)} is ${result.direction}, and the spec's is ${primary.direction}. Write a spec for it instead of an override.`,
    );
  }
  return { ...spec, primary_metric: renamed };
}

import type { EvalSpec, Gate, SpecOverrides } from '../../../api-models/typescript/axios/models';
import { ConflictError } from '../../client/errors';
import { gateText } from '../../render/gate-text';
import { printable } from '../../render/terminal';
import { quote } from '../../shared/text';
import { valueAt } from '../../shared/values';
import { withClient } from '../inputs/client';
import type { LimitOptions, SourceOptions } from '../options';
import { printGate } from '../output/gate';
import { paint, print, printJson, printToStderr, warn } from '../output/index';

interface RegisterOptions extends SourceOptions, LimitOptions {
  benchmarkSpecId: string;
  metric?: string;
  baseline?: number;
  json?: boolean;
}

const isGate = (value: unknown): value is Gate => Array.isArray(valueAt(value, 'checks'));

function warnAboutOverrides(
  { primary_metric: { name, threshold } }: EvalSpec,
  { metric, baseline_value }: SpecOverrides,
) {
  if (metric !== undefined && metric !== name)
    warn(`--metric ${quote(metric)} overrides the spec's primary metric, ${quote(name)}.`);
  if (baseline_value !== undefined && baseline_value !== threshold)
    warn(`--baseline ${baseline_value} overrides the spec's threshold, ${threshold ?? 'which is unset'}.`);
}

export async function run(model: string, options: RegisterOptions): Promise<void> {
  const {
    benchmarkSpecId: benchmark_spec_id,
    policy: policy_id,
    maxImpact: max_impact,
    metric,
    baseline,
    json,
  } = options;
  const overrides =
    metric === undefined && baseline === undefined ? undefined : { metric, baseline_value: baseline };
  try {
    const registration = await withClient(options, async (eg) => {
      if (overrides) warnAboutOverrides((await eg.benchmarks.get(benchmark_spec_id)).eval_spec, overrides);
      return eg.registrations.create({ model, benchmark_spec_id, policy_id, max_impact, overrides });
    });
    if (json) return printJson(registration);
    const { id, model_id, version, gate } = registration;
    print(
      `${gateText(gate, paint)}\n\n${printable(`Registered ${model_id} as version ${version} (${id}).`)}`,
    );
  } catch (error) {
    const gate = error instanceof ConflictError ? valueAt(error.details, 'gate') : undefined;
    if (!isGate(gate)) throw error;
    await printGate(gate, json ? 'json' : 'text');
    printToStderr('Nothing was registered.');
  }
}

import type { Gate, GateBaseline, GateRequest } from '../../../api-models/typescript/axios/models';
import { CommandError } from '../failure';
import type { LimitOptions, SourceOptions } from '../options';
import { isReportId, namesFile, type Side, subjectOf, withSubject } from '../subject';
import { announce, type GateFormat } from '../verdict';

interface GateOptions extends SourceOptions, LimitOptions {
  spec?: string;
  baseline?: string;
  model?: string;
  format: GateFormat;
}

async function specOf(choice: string | undefined): Promise<GateRequest> {
  if (choice === undefined || !namesFile(choice, 'spec')) return { benchmark_spec_id: choice };
  return { eval_spec: (await import('../spec-file')).readSpecFile(choice) };
}

function addressOf({ model, report_ids }: Side): GateBaseline {
  if (report_ids?.length) return { report_ids };
  return isReportId(model) ? { report_ids: [model] } : { model };
}

async function decide(args: string[], options: GateOptions): Promise<Gate> {
  const { maxImpact: max_impact } = options;
  if (options.policy !== undefined && max_impact === undefined)
    throw new CommandError('--policy needs --max-impact, the worst impact that may ship, such as moderate.');
  if (options.spec === undefined && max_impact === undefined)
    throw new CommandError('There is nothing to judge by. Give --spec, --max-impact or both.');
  const spec = await specOf(options.spec);
  const subject = await subjectOf(args, options.model);
  const against = options.baseline === undefined ? undefined : await subjectOf([options.baseline]);
  return withSubject(subject, { ...options, against }, ({ eg, baseline, policy_id, ...side }) =>
    eg.gates.check({
      ...addressOf(side),
      ...spec,
      policy_id,
      max_impact,
      baseline: baseline && addressOf(baseline),
    }),
  );
}

export async function run(args: string[], options: GateOptions): Promise<void> {
  const gate = await decide(args, options).catch((error: unknown) => {
    // Elsewhere an invalid catalog exits with 1, which here would say that the model failed.
    throw error instanceof Error && error.name === 'CatalogError' ? new CommandError(error.message) : error;
  });
  announce(gate, options.format);
}

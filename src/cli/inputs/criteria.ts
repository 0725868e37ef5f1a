import type { Gate, GateRequest } from '../../../api-models/typescript/axios/models';
import { CatalogError } from '../../catalog/problem';
import { checkGate } from '../../service/gate';
import { CommandError } from '../errors';
import type { CriteriaOptions, FileOptions, SourceOptions } from '../options';
import { isFileOption, readSubjectArgument, type SubjectArgument } from './arguments';
import { type LoadedSubjects, withSubjects } from './subject';

export type GateOptions = SourceOptions & FileOptions & CriteriaOptions;

/** What a gate checks, read from its options. */
export interface Criteria {
  request: GateRequest;
  baseline?: SubjectArgument;
}

/** Other commands exit with 1 for an invalid catalog. In a gate, 1 would mean that the model failed. */
export function rethrowAsUsageError(error: unknown): never {
  throw error instanceof CatalogError ? new CommandError(error.message) : error;
}

const readSpecOption = async (value: string | undefined): Promise<GateRequest> =>
  value !== undefined && isFileOption(value, 'spec')
    ? { eval_spec: (await import('../../catalog/spec-file')).readSpecFile(value) }
    : { benchmark_spec_id: value };

export async function readCriteria(options: GateOptions): Promise<Criteria> {
  const {
    maxImpact: max_impact,
    maxLoss: max_loss,
    minRecovery: min_recovery,
    allowDifferent: allow_different,
    tasks,
    metrics,
  } = options;
  if (options.policy !== undefined && max_impact === undefined)
    throw new CommandError('--policy needs --max-impact, the worst impact that may pass, such as moderate.');
  if (options.spec === undefined && max_impact === undefined && options.baseline === undefined)
    throw new CommandError('The gate has nothing to check. Pass --spec, --baseline or --max-impact.');
  if (options.baseline === undefined && (max_loss ?? min_recovery ?? allow_different) !== undefined)
    throw new CommandError('--max-loss, --min-recovery and --allow-different need --baseline.');
  const spec = await readSpecOption(options.spec).catch(rethrowAsUsageError);
  return {
    request: { ...spec, max_impact, max_loss, min_recovery, allow_different, tasks, metrics },
    baseline:
      options.baseline && (await readSubjectArgument(options.baseline, { ...options, model: undefined })),
  };
}

/** Decides a gate, and calls `use` while its subjects are open. */
export const withDecision = <T>(
  subject: SubjectArgument,
  criteria: Criteria,
  options: GateOptions,
  use: (gate: Gate, subjects: LoadedSubjects) => Promise<T>,
): Promise<T> =>
  withSubjects({ candidate: subject, baseline: criteria.baseline }, options, async (subjects) => {
    const { candidate, baseline, policy_id, server } = subjects;
    const request = { ...candidate.subject, ...criteria.request, policy_id, baseline: baseline?.subject };
    const gate = server
      ? await server.gates.check(request)
      : await checkGate(candidate.source, request, { baselineSource: baseline?.source });
    return use(gate, subjects);
  }).catch(rethrowAsUsageError);

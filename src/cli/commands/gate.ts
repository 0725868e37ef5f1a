import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Gate, GateRequest } from '../../../api-models/typescript/axios/models';
import { CatalogError } from '../../catalog/problem';
import { checkGate } from '../../service/gate';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { isFileOption, readSubjectArgument } from '../inputs/arguments';
import { withSubjects } from '../inputs/subject';
import type { FileOptions, LimitOptions, SourceOptions } from '../options';
import { type GateFormat, printGate } from '../output/gate';

interface GateOptions extends SourceOptions, FileOptions, LimitOptions {
  spec?: string;
  baseline?: string[];
  maxLoss?: number;
  minRecovery?: number;
  allowDifferent?: string[];
  tasks?: string[];
  metrics?: string[];
  format: GateFormat;
}

const readSpecOption = async (value: string | undefined): Promise<GateRequest> =>
  value !== undefined && isFileOption(value, 'spec')
    ? { eval_spec: (await import('../../catalog/spec-file')).readSpecFile(value) }
    : { benchmark_spec_id: value };

async function decide(args: string[], options: GateOptions): Promise<Gate> {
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
  const spec = await readSpecOption(options.spec);
  const subjects = {
    candidate: await readSubjectArgument(args, options),
    baseline:
      options.baseline === undefined
        ? undefined
        : await readSubjectArgument(options.baseline, { ...options, model: undefined }),
  };
  return withSubjects(subjects, options, ({ candidate, baseline, policy_id, server }) => {
    const request = {
      ...candidate.subject,
      ...spec,
      policy_id,
      max_impact,
      max_loss,
      min_recovery,
      allow_different,
      tasks,
      metrics,
      baseline: baseline?.subject,
    };
    return server
      ? server.gates.check(request)
      : checkGate(candidate.source, request, { baselineSource: baseline?.source });
  });
}

/** A shell expands `--baseline old/*.json` to several words, and all but the first would count as the model's files. */
function rejectExpandedBaseline(files: string[], words: string[]): void {
  for (const [index, word] of words.entries()) {
    const [baseline = '', next = ''] = words.slice(index + 1);
    if (word !== '--baseline' || files.length < 2 || !files.includes(next)) continue;
    const followsFiles = words.slice(1, index).some((earlier) => files.includes(earlier));
    const isBesideBaseline = (file: string) => dirname(file) === dirname(baseline);
    if (existsSync(baseline) && (followsFiles || (isBesideBaseline(next) && !files.every(isBesideBaseline))))
      throw new CommandError(
        `${quote(next)} follows --baseline, so it could belong to either side. For several baseline files, pass their folder, put the glob in quotes, or repeat --baseline.`,
      );
  }
}

export async function run(args: string[], options: GateOptions, words: string[] = []): Promise<void> {
  rejectExpandedBaseline(args, words);
  const gate = await decide(args, options).catch((error: unknown) => {
    // Other commands exit with 1 for an invalid catalog. Here, 1 would mean that the model failed.
    throw error instanceof CatalogError ? new CommandError(error.message) : error;
  });
  printGate(gate, options.format);
}

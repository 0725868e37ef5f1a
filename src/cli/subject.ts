import { existsSync, statSync } from 'node:fs';
import type { EvalGuard } from '../client/evalguard';
import { quote } from '../core/text';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { withConnection } from './source';

/** What a command is about: a model that the source knows, or result files, folders and globs. */
export type Subject = { model: string; paths?: undefined } | { model?: string; paths: string[] };

/** A client that holds a subject's results, with the model and the policy to ask it for. */
export interface Evidence {
  eg: EvalGuard;
  model: string;
  policy_id?: string;
}

const DATA_FILE = /\.(jsonl?|ya?ml|gz|md)$/i;

/** An argument is a path where it exists or is a glob, else a model. `model` names the model of files. */
export function subjectOf(args: string[], model: string | undefined): Subject {
  const stray = args.find((arg) => !existsSync(arg) && !/[*?]|\[.+\]|\{.+\}/.test(arg));
  if (stray === undefined) return { paths: args, model };
  if (args.length > 1 || model !== undefined || DATA_FILE.test(stray)) {
    throw new CommandError(`There is no file ${quote(stray)}. Give one model, or result files that exist.`);
  }
  return { model: stray };
}

/** Whether `--policy` names a file or the starter, and not one of the source's own. */
const isOutside = (policy: string) =>
  policy === 'starter' || (existsSync(policy) && !statSync(policy).isDirectory());

/** Runs `use` on the source itself, or on a throwaway store where files or a policy come from outside it. */
export async function withSubject<T>(
  subject: Subject,
  options: SourceOptions & { policy?: string },
  use: (evidence: Evidence) => Promise<T>,
): Promise<T> {
  const { policy } = options;
  if (policy !== undefined && DATA_FILE.test(policy) && !existsSync(policy))
    throw new CommandError(`There is no policy file ${quote(policy)}. Check the path.`);
  const outsidePolicy = policy !== undefined && isOutside(policy) ? policy : undefined;
  if (!subject.paths && outsidePolicy === undefined)
    return withConnection(options, (eg) => use({ eg, model: subject.model, policy_id: policy }));
  const { withScratch } = await import('./scratch');
  return withScratch(subject, { ...options, outsidePolicy }, use);
}

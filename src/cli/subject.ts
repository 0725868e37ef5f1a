import { existsSync, statSync } from 'node:fs';
import { basename, posix, sep } from 'node:path';
import { BadRequestError, NotFoundError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { modelNamed } from '../core/model-name';
import { quote } from '../shared/text';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { withConnection } from './source';

/** What a command is about: a model or report id that the source knows, or result files, folders and globs. */
export type Subject =
  | { model: string; paths?: undefined; emptyFolder?: string }
  | { model?: string; paths: string[]; emptyFolder?: undefined };

/** How to ask a client for a subject. A throwaway store gives report ids, since two sides may share a model. */
export interface Side {
  model: string;
  report_ids?: string[];
}

/** A client that holds a subject's results, with the sides and the policy to ask it for. */
export interface Evidence extends Side {
  eg: EvalGuard;
  baseline?: Side;
  policy_id?: string;
}

export interface SubjectOptions extends SourceOptions {
  policy?: string;
  /** A second subject, to set the first against. */
  against?: Subject;
  /** Whether a model or a single report id must be enough to tell each side from the other. */
  needsOneName?: boolean;
}

const DATA_FILE = /\.(jsonl?|ya?ml|gz|md)$/i;

export const isReportId = (reference: string) => /^rp-[0-9a-f]+$/.test(reference);

/** The model that a folder with no result in it is named after, as a checkpoint's is. */
async function checkpointOf(path: string): Promise<Subject | undefined> {
  if (!existsSync(path) || !statSync(path).isDirectory()) return undefined;
  const name = posix.normalize(path.replaceAll(sep, '/')).replace(/\/$/, '');
  const { model, isPath } = modelNamed(name);
  const { readEach } = await import('../local/files');
  const [first] = readEach([path]);
  // Only the error that nothing was found names the folder itself.
  if (!model || first?.error?.file !== path) return undefined;
  return { model: isPath ? basename(name) : name, emptyFolder: path };
}

/** An argument is a path where it exists or is a glob, else a model. `model` names the model of files. */
export async function subjectOf(args: string[], model?: string): Promise<Subject> {
  const only = args.length === 1 && model === undefined ? args[0] : undefined;
  const stray = args.find((arg) => !existsSync(arg) && !/[*?]|\[.+\]|\{.+\}/.test(arg));
  if (stray === undefined) return (only && (await checkpointOf(only))) || { paths: args, model };
  if (only === undefined || DATA_FILE.test(stray))
    throw new CommandError(`There is no file ${quote(stray)}. Give one model, or result files that exist.`);
  return { model: stray };
}

/** Whether an option that takes an id or a file was given a file. */
export function namesFile(choice: string, what: string): boolean {
  if (existsSync(choice)) return !statSync(choice).isDirectory();
  if (DATA_FILE.test(choice))
    throw new CommandError(`There is no ${what} file ${quote(choice)}. Check the path.`);
  return false;
}

/** Runs `use` on the source itself, or on a throwaway store where files or a policy come from outside it. */
export async function withSubject<T>(
  subject: Subject,
  options: SubjectOptions,
  use: (evidence: Evidence) => Promise<T>,
): Promise<T> {
  const { policy, against } = options;
  const outsidePolicy = policy && (policy === 'starter' || namesFile(policy, 'policy')) ? policy : undefined;
  try {
    if (!subject.paths && !against?.paths && outsidePolicy === undefined) {
      const sides = { model: subject.model, baseline: against && { model: against.model } };
      return await withConnection(options, (eg) => use({ eg, ...sides, policy_id: policy }));
    }
    const { withScratch } = await import('./scratch');
    return await withScratch(subject, { ...options, outsidePolicy }, use);
  } catch (error) {
    if (error instanceof BadRequestError && error.code === 'unknown_policy')
      throw new CommandError(`${error.message} --policy takes an id, a file, or starter.`);
    if (!(error instanceof NotFoundError)) throw error;
    const guess = [subject, against].find(
      (side) => side?.emptyFolder && error.message.includes(quote(side.model)),
    );
    throw guess ? new CommandError(`${guess.emptyFolder}: No result file is there. ${error.message}`) : error;
  }
}

import { existsSync, statSync } from 'node:fs';
import type { EvalGuard } from '../client/evalguard';
import { quote } from '../core/text';
import { CommandError } from './failure';
import { warn } from './output';

/** What a command is about: a model that the source knows, or result files. */
export type Subject = { model: string; files?: undefined } | { model?: string; files: string[] };

const isFile = (path: string) => existsSync(path) && !statSync(path).isDirectory();

/** An argument is a file where that file exists, else a model. `model` names the model of files. */
export function subjectOf(args: string[], model: string | undefined): Subject {
  const stray = args.find((arg) => !isFile(arg));
  if (stray === undefined) return { files: args, model };
  if (args.length > 1 || model !== undefined || /\.(jsonl?|ya?ml|gz)$/i.test(stray)) {
    throw new CommandError(`There is no file ${quote(stray)}. Give one model, or result files that exist.`);
  }
  return { model: stray };
}

/** Adds the subject's files, if any, to a throwaway store, and returns the model that it is about. */
export async function loadSubject(eg: EvalGuard, subject: Subject): Promise<string> {
  if (!subject.files) return subject.model;
  const { addFile } = await import('../local/upload');
  const models = new Set<string>();
  for (const file of subject.files) {
    const report = await addFile(eg, file, subject.model);
    for (const warning of report.warnings) warn(`${file}: ${warning}`);
    models.add(`${report.namespace}/${report.model_name}`);
  }
  const [model, ...others] = models;
  if (model !== undefined && others.length === 0) return model;
  throw new CommandError(
    `The files are of different models: ${[...models].join(', ')}. Give the files of one, or --model to count them as one.`,
  );
}

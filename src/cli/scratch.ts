import type { Report } from '../../api-models/typescript/axios/models';
import { loadCatalog } from '../catalog/load';
import { BadRequestError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { addToScratch, type FileReport, readAll } from '../local/files';
import { fetchReports, fetchRules, openScratch } from '../local/scratch';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { warn } from './output';
import { withPolicy } from './policy';
import { folderOf, withConnection, withFolder } from './source';
import type { Evidence, Subject } from './subject';

/** Adds files to a throwaway store, and says what they warn of. They must be of one model. */
export async function addFiles(
  eg: EvalGuard,
  files: FileReport[],
  asModel?: string,
): Promise<{ model: string; reports: Report[] }> {
  const reports: Report[] = [];
  for (const file of files) {
    const report = await addToScratch(eg, file, asModel).catch((error: unknown) => {
      throw error instanceof BadRequestError ? new CommandError(`${file.name}: ${error.message}`) : error;
    });
    for (const warning of report.warnings) warn(`${file.name}: ${warning}`);
    reports.push(report);
  }
  const [model, ...others] = new Set(
    reports.map(({ namespace, model_name }) => `${namespace}/${model_name}`),
  );
  if (model !== undefined && others.length === 0) return { model, reports };
  throw new CommandError(
    `The files are of different models: ${[model, ...others].join(', ')}. Give the files of one, or --model to count them as one.`,
  );
}

/** The source's rules, with its reports of the subject where that is a model. */
async function copyOf(subject: Subject, files: FileReport[], options: SourceOptions) {
  if (subject.paths && folderOf(options) !== undefined) {
    const parsed = files.map(({ report }) => report);
    return { rules: await withFolder(options, async (root) => loadCatalog(root, parsed)), reports: [] };
  }
  return withConnection(options, async (eg) => ({
    rules: await fetchRules(eg),
    reports: subject.paths ? [] : await fetchReports(eg, subject.model),
  }));
}

/** Runs `use` on a store in memory that holds the source's rules and the subject's results alone. */
export async function withScratch<T>(
  subject: Subject,
  options: SourceOptions & { policy?: string; outsidePolicy?: string },
  use: (evidence: Evidence) => Promise<T>,
): Promise<T> {
  const files = readAll(subject.paths ?? []);
  const copy = await copyOf(subject, files, options);
  const { rules, policy_id } =
    options.outsidePolicy === undefined
      ? { rules: copy.rules, policy_id: options.policy }
      : withPolicy(copy.rules, options.outsidePolicy);
  const eg = await openScratch(rules, copy.reports);
  try {
    const { model } = subject.paths ? await addFiles(eg, files, subject.model) : subject;
    return await use({ eg, model, policy_id });
  } finally {
    await eg.close();
  }
}

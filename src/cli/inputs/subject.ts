import type { FileReport } from '../../catalog/read-results';
import type { EvalGuard } from '../../client/evalguard';
import { modelOf } from '../../core/model-name';
import { getModel } from '../../service/models';
import type { Source } from '../../service/source';
import { memoryResults } from '../../service/sources/memory';
import { resolveSubject, type Subject } from '../../service/subject';
import { getErrorCode } from '../../shared/error-code';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import type { SourceOptions } from '../options';
import { warn } from '../output';
import type { SubjectArgument } from './arguments';
import { applyPolicyOption } from './policy';
import { addFile } from './result-files';
import { type OpenSource, withSource } from './source';

/** A subject, with the source that holds its results. */
export interface LoadedSubject {
  source: Source;
  subject: Subject;
}

export interface LoadedSubjects {
  candidate: LoadedSubject;
  baseline?: LoadedSubject;
  policy_id?: string;
  /** Set when a server holds everything that the command needs, and so can answer it in one call. */
  server?: EvalGuard;
}

/** A subject as the SDK takes it. */
export const toReference = ({ model = '', report_ids }: Subject) => report_ids ?? model;

/** Loads files into a source of their own, so that stored results never mix with them. They must be of one model. */
async function loadFiles(
  { source, knownModels }: OpenSource,
  files: FileReport[],
  model: string | undefined,
): Promise<LoadedSubject> {
  const results = memoryResults(await knownModels(), warn);
  const [models, ids] = [new Set<string>(), new Set<string>()];
  for (const file of files) {
    const report = await addFile(results, file, model).catch((error: unknown) => {
      throw error instanceof RequestError ? new CommandError(`${file.name}: ${error.message}`) : error;
    });
    for (const warning of report.warnings) warn(`${file.name}: ${warning}`);
    models.add(modelOf(report));
    ids.add(report.id);
  }
  if (models.size === 1) return { source: { ...source, ...results }, subject: { report_ids: [...ids] } };
  throw new CommandError(
    `The files belong to different models: ${[...models].join(', ')}. Pass the files of one model, or --model to treat them as one. From a file with several models, --model selects one.`,
  );
}

export async function loadSubject(opened: OpenSource, argument: SubjectArgument): Promise<LoadedSubject> {
  if (argument.files) return loadFiles(opened, argument.files, argument.model);
  const { stored, emptyFolder } = argument;
  if (emptyFolder && stored.model) {
    await getModel(opened.source, stored.model).catch((error: unknown) => {
      const isUnknown = error instanceof RequestError && error.code === 'not_found';
      throw isUnknown ? new CommandError(`${emptyFolder}: No result files found. ${error.message}`) : error;
    });
  }
  return { source: opened.source, subject: stored };
}

/** Files cannot be compared with their own model if it has no stored reports. */
async function rejectEmptyNamesake(...sides: LoadedSubject[]): Promise<void> {
  const models = await Promise.all(
    sides.map(async ({ source, subject }) => (await resolveSubject(source, subject)).model.id),
  );
  const [model = ''] = models;
  if (models.some((id) => id !== model)) return;
  for (const { source } of sides) {
    if (!(await source.listReports({ model_id: model }, { limit: 1, offset: 0 })).total)
      throw new CommandError(`${quote(model)} has no stored report to compare. Pass its result files.`);
  }
}

/** Opens the source, applies `--policy`, and runs `use` on the command's subjects. */
export function withSubjects<T>(
  { candidate, baseline }: { candidate: SubjectArgument; baseline?: SubjectArgument },
  options: SourceOptions & { policy?: string },
  use: (loaded: LoadedSubjects) => Promise<T>,
): Promise<T> {
  const fileReports = [candidate, baseline]
    .flatMap((argument) => argument?.files ?? [])
    .map(({ report }) => report);
  return withSource(
    options,
    async (original) => {
      const { source, policy_id, isLocal } = await applyPolicyOption(original.source, options.policy);
      const opened = { ...original, source };
      const sides = {
        candidate: await loadSubject(opened, candidate),
        baseline: baseline && (await loadSubject(opened, baseline)),
      };
      if (fileReports.length && sides.baseline) await rejectEmptyNamesake(sides.candidate, sides.baseline);
      return use({
        ...sides,
        policy_id,
        server: fileReports.length || isLocal ? undefined : original.server,
      });
    },
    fileReports,
  ).catch((error: unknown) => {
    if (!(error instanceof Error) || getErrorCode(error) !== 'unknown_policy') throw error;
    throw new CommandError(`${error.message} --policy takes an id, a file, or starter.`);
  });
}

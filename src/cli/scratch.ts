import type { Report } from '../../api-models/typescript/axios/models';
import { loadCatalog } from '../catalog/load';
import { formatProblem } from '../catalog/problem';
import { BadRequestError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { modelOf } from '../core/model-name';
import { addSamples, addToScratch, type FileReport, readAll } from '../local/files';
import { fetchRules, openScratch } from '../local/scratch';
import { quote } from '../shared/text';
import { type Copy, fetchCopy, restoreSamples } from './copies';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { tell, warn } from './output';
import { withPolicy } from './policy';
import { folderOf, withConnection, withFolder } from './source';
import { type Evidence, isReportId, type Side, type Subject, type SubjectOptions } from './subject';

type Added = Required<Side>;

/** Adds files to a throwaway store, and says what they warn of. They must be of one model. */
async function addFiles(
  eg: EvalGuard,
  files: FileReport[],
  asModel: string | undefined,
  withSamples: boolean,
): Promise<Added> {
  const reports: Report[] = [];
  for (const file of files) {
    const report = await addToScratch(eg, file, asModel).catch((error: unknown) => {
      throw error instanceof BadRequestError ? new CommandError(`${file.name}: ${error.message}`) : error;
    });
    for (const warning of report.warnings) warn(`${file.name}: ${warning}`);
    if (withSamples) (await addSamples(eg, file, report)).forEach(warn);
    reports.push(report);
  }
  const [model, ...others] = new Set(reports.map(modelOf));
  if (model !== undefined && others.length === 0)
    return { model, report_ids: [...new Set(reports.map(({ id }) => id))] };
  throw new CommandError(
    `The files are of different models: ${[model, ...others].join(', ')}. Give the files of one, or --model to count them as one.`,
  );
}

/** The source's rules, with a copy of each subject that it stores. */
async function fromSource(subjects: Subject[], files: FileReport[], options: SourceOptions) {
  const withSamples = subjects.length > 1;
  const stored = subjects.filter((subject) => subject.paths === undefined);
  const copies = new Map<Subject, Copy>();
  async function copyFrom(eg: EvalGuard) {
    for (const subject of stored) {
      const { model } = subject;
      const side = isReportId(model)
        ? { model: modelOf(await eg.reports.get(model)), report_ids: [model] }
        : { model };
      copies.set(subject, await fetchCopy(eg, side, { withSamples }));
    }
  }
  if (files.length === 0 || folderOf(options) === undefined) {
    return withConnection(options, async (eg) => {
      await copyFrom(eg);
      return { rules: await fetchRules(eg), copies };
    });
  }
  // The folder's policies may cover tasks that only the files have.
  const rules = await withFolder(options, async (root) =>
    loadCatalog(
      root,
      files.map(({ report }) => report),
    ),
  );
  // A folder with no policy may be any project's, and then its layout is none of our business.
  if (rules.definitions.policy.length)
    for (const warning of rules.warnings ?? []) tell(formatProblem(warning));
  if (stored.length) {
    const eg = await openScratch(rules, rules.reports);
    await copyFrom(eg).finally(() => eg.close());
  }
  return { rules, copies };
}

/** Runs `use` on a store in memory that holds the source's rules and the subjects' results alone. */
export async function withScratch<T>(
  subject: Subject,
  options: SubjectOptions & { outsidePolicy?: string },
  use: (evidence: Evidence) => Promise<T>,
): Promise<T> {
  const { against, outsidePolicy } = options;
  const subjects = against ? [subject, against] : [subject];
  const files = new Map(subjects.map((each) => [each, readAll(each.paths ?? [])]));
  const { copies, ...source } = await fromSource(subjects, [...files.values()].flat(), options);
  const { rules, policy_id } =
    outsidePolicy === undefined
      ? { ...source, policy_id: options.policy }
      : withPolicy(source.rules, outsidePolicy);

  const eg = await openScratch(
    rules,
    [...copies.values()].flatMap(({ reports }) => reports),
  );
  async function sideOf(each: Subject): Promise<Added> {
    const copy = copies.get(each);
    if (!copy) return addFiles(eg, files.get(each) ?? [], each.model, against !== undefined);
    await restoreSamples(eg, copy);
    return { model: copy.model, report_ids: copy.reports.map(({ id }) => id) };
  }
  /** Moves a side's files from the model that it shares with `other` to one of their own. */
  async function moved(
    each: Subject,
    { model, report_ids }: Added,
    other: Added,
    role: string,
  ): Promise<Side> {
    for (const id of report_ids) if (!other.report_ids.includes(id)) await eg.reports.delete(id);
    for (const file of files.get(each) ?? [])
      await addSamples(eg, file, await addToScratch(eg, file, `${model}@${role}`));
    return { model: `${model}@${role}` };
  }
  async function sides(): Promise<Side & { baseline?: Side }> {
    const side = await sideOf(subject);
    if (!against) return side;
    const baseline = await sideOf(against);
    const counts = [side, baseline].map(({ report_ids }) => report_ids.length);
    if (side.model !== baseline.model) return { ...side, baseline };
    // A side with no reports can be asked for only by its model, which would give the other side's results.
    if (counts.includes(0))
      throw new CommandError(`${quote(side.model)} has no stored report to compare. Give its result files.`);
    if (!options.needsOneName || counts.every((count) => count === 1)) return { ...side, baseline };
    return against.paths
      ? { ...side, baseline: await moved(against, baseline, side, 'baseline') }
      : { ...(await moved(subject, side, baseline, 'candidate')), baseline };
  }
  try {
    return await use({ eg, ...(await sides()), policy_id });
  } finally {
    await eg.close();
  }
}

import { once } from 'node:events';
import { resolve, sep } from 'node:path';
import type { Report } from '../../../api-models/typescript/axios/models';
import { readAllResultFiles } from '../../catalog/read-results';
import type { CatalogReport } from '../../catalog/reports';
import { modelOf } from '../../core/model-name';
import type { ParsedReport } from '../../formats/read';
import { addArtifacts } from '../../local/artifacts';
import { LocalEvalGuard } from '../../local/client';
import { Links } from '../../render/html/links';
import { printable } from '../../render/terminal';
import { startViewer } from '../../server/viewer';
import { memoryResults } from '../../service/sources/memory';
import { RequestError } from '../../shared/errors';
import { plural } from '../../shared/text';
import { CommandError } from '../errors';
import { addFile } from '../inputs/result-files';
import { readCatalog } from '../inputs/source';
import { type FileOptions, toReadOptions } from '../options';
import { print, printJson, printToStderr, warn } from '../output/index';

interface ViewOptions extends FileOptions {
  root?: string;
  port?: number;
  withArtifacts?: boolean;
  json?: boolean;
}

const MAX_LISTED_FILES = 10;

type OpenedFile = { file: string; report: Report } & Pick<ParsedReport, 'trialFolders'>;

const isUnder = (path: string, { file }: OpenedFile) =>
  `${resolve(file)}${sep}`.startsWith(`${resolve(path)}${sep}`);

/** Whether the reports have one model and a task in common with the other side's. */
function areComparable(baseline: Report[], candidate: Report[]): boolean {
  const tasksOf = (reports: Report[]) => reports.flatMap(({ results }) => results.map(({ task }) => task));
  const tasks = new Set(tasksOf(baseline));
  return (
    [baseline, candidate].every((side) => new Set(side.map(modelOf)).size === 1) &&
    tasksOf(candidate).some((task) => tasks.has(task))
  );
}

/** The report if there is one, the comparison if there are two runs, and otherwise the list of reports. */
function landingPath(paths: string[], opened: OpenedFile[]): string {
  const links = new Links();
  const [first, second, ...others] = opened;
  if (first && !second) return links.report(first.report.id);
  const sides = others.length
    ? paths.map((path) => opened.filter((file) => isUnder(path, file)))
    : opened.map((file) => [file]);
  const [baseline = [], candidate = []] = sides.map((side) => side.map(({ report }) => report));
  const ids = (reports: Report[]) => reports.map(({ id }) => id).join(',');
  return baseline.length + candidate.length === opened.length && areComparable(baseline, candidate)
    ? links.to('/compare', { baseline: ids(baseline), candidate: ids(candidate) })
    : links.to('/reports');
}

export async function run(paths: string[], options: ViewOptions): Promise<void> {
  const files = await readAllResultFiles(paths, { ...toReadOptions(options), onNotice: printToStderr });
  const parsed = files.map(({ report }) => report);
  const catalog = await readCatalog(options.root ?? '.', options, parsed);
  const results = memoryResults(catalog.definitions.model, warn);
  const opened = new Map<string, OpenedFile>();
  const reports: CatalogReport[] = [];
  for (const file of files) {
    const report = await addFile(results, file, options.model).catch((error: unknown) => {
      throw error instanceof RequestError ? new CommandError(`${file.name}: ${error.message}`) : error;
    });
    for (const warning of report.warnings) warn(`${file.name}: ${warning}`);
    opened.set(report.id, { file: file.name, report, trialFolders: file.report.trialFolders });
    reports.push({ model: modelOf(report), report: file.report, file: file.name });
  }

  const viewer = await startViewer({ ...catalog, reports, warnings: [] }, options.port ?? 0);
  try {
    for (const notice of viewer.notices) warn(notice);
    const eg = new LocalEvalGuard(viewer.server);
    for (const file of options.withArtifacts ? opened.values() : [])
      for (const warning of (await addArtifacts(eg, file, file.report)).warnings) warn(warning);
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    const url = viewer.origin + landingPath(paths, [...opened.values()]);
    if (options.json) printJson({ url });
    else {
      if (opened.size <= MAX_LISTED_FILES)
        for (const [id, { file }] of opened) print(printable(`${id}  ${file}`));
      print(`Showing ${plural(opened.size, 'report')} at ${url}\nPress Ctrl+C to stop.`);
    }
    await stopped;
  } finally {
    await viewer.close();
  }
}

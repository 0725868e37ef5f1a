import { canonical } from '../parsing/canonical';
import { FormatError, inFile } from '../parsing/error';
import type { FileGroup, LazyFile } from './format';
import { mayBeResult } from './other-kinds';
import { parseFile } from './parse';
import { type ParsedReport, readReport } from './read';
import { FORMATS } from './registry';

export type { LazyFile };

/** What became of one file, or of several that make one run. */
export type ReadOutcome = { name: string } & (
  | { report: ParsedReport; error?: undefined }
  | { error: FormatError; report?: undefined }
);

function failure(name: string, error: unknown): ReadOutcome {
  if (error instanceof FormatError) return { name, error };
  throw error;
}

function attempt(name: string, read: () => ParsedReport): ReadOutcome {
  try {
    return { name, report: inFile(name, read) };
  } catch (error) {
    return failure(name, error);
  }
}

const open = (file: LazyFile) => inFile(file.name, () => canonical(parseFile(file.read(), file.name)));

function* readGroup(group: FileGroup, type: string, groupName: string): Generator<ReadOutcome> {
  try {
    for (const run of group.runs(open)) {
      yield attempt(run.name, () => {
        const { model, trajectories, ...reading } = run.read();
        const content = JSON.stringify({ report_type: type, model_name: model, ...reading });
        return { ...readReport({ content }), ...(trajectories && { trajectories }) };
      });
    }
  } catch (error) {
    yield failure(groupName, error);
  }
}

/**
 * Reads every report among some files, one at a time. A run that takes several files becomes one report,
 * whose `source` is in our own shape, so that any report's `source` can be uploaded as it is.
 */
export function* readReports(
  files: readonly LazyFile[],
  options: { report_type?: string } = {},
): Generator<ReadOutcome> {
  const claims = new Map<LazyFile, { group: FileGroup; type: string }>();
  for (const { type, claim } of FORMATS) {
    if ((options.report_type ?? type) !== type) continue;
    for (const group of claim?.(files.filter((file) => !claims.has(file))) ?? []) {
      for (const file of group.files) claims.set(file, { group, type });
    }
  }
  for (const file of files) {
    const { name, found } = file;
    const claimed = claims.get(file);
    if (claimed) {
      if (file === claimed.group.files[0]) yield* readGroup(claimed.group, claimed.type, name);
    } else if (!found || mayBeResult(name)) {
      const outcome = attempt(name, () => readReport({ name, content: file.read() }, options));
      if (!(found && outcome.error?.isOtherKind)) yield outcome;
    }
  }
}

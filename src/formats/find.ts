import { canonicalise } from '../parsing/canonical';
import { FormatError, withFileName } from '../parsing/error';
import { toAmendedDocument } from './amendments';
import type { FileGroup, LazyFile } from './format';
import { mayBeResult } from './other-kinds';
import { parseFile } from './parse';
import { type ParsedReport, readReport } from './read';
import { FORMATS } from './registry';

export type { LazyFile };

/** The report or error from reading one file, or from several files that make up one run. */
export type ReadOutcome = { name: string } & (
  | { report: ParsedReport; error?: undefined }
  | { error: FormatError; report?: undefined }
);

function toErrorOutcome(name: string, error: unknown): ReadOutcome {
  if (error instanceof FormatError) return { name, error };
  throw error;
}

function tryRead(name: string, read: () => ParsedReport): ReadOutcome {
  try {
    return { name, report: withFileName(name, read) };
  } catch (error) {
    return toErrorOutcome(name, error);
  }
}

const openFile = (file: LazyFile) =>
  withFileName(file.name, () => canonicalise(parseFile(file.read(), file.name)));

function* readGroup(group: FileGroup, type: string, groupName: string): Generator<ReadOutcome> {
  try {
    for (const run of group.runs(openFile)) {
      yield tryRead(run.name, () => {
        const reading = run.read();
        const { trajectories } = reading;
        const content = JSON.stringify(toAmendedDocument(type, reading));
        return { ...readReport({ content }), ...(trajectories && { trajectories }) };
      });
    }
  } catch (error) {
    yield toErrorOutcome(groupName, error);
  }
}

/**
 * Reads every report in a list of files, one at a time. A multi-file run becomes one report whose `source`
 * is in EvalGuard's own format, so the `source` of any report can be uploaded unchanged.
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
      const outcome = tryRead(name, () => readReport({ name, content: file.read() }, options));
      if (!(found && outcome.error?.isOtherKind)) yield outcome;
    }
  }
}

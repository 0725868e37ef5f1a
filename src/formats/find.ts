import { canonicalise } from '../parsing/canonical';
import { FormatError, withFileName } from '../parsing/error';
import { toAmendedDocument } from './amendments';
import type { FileGroup, LazyFile, ReadOptions } from './format';
import { isSamplesFile, mayBeResult } from './other-kinds';
import { parseFile } from './parse';
import { type ParsedReport, readDocument } from './read';
import { FORMATS } from './registry';

export type { LazyFile };

/** The report or error from reading one file, or from several files that make up one run. */
export type ReadOutcome = { name: string } & (
  | { report: ParsedReport; error?: undefined }
  | { error: FormatError; report?: undefined }
);

/** A file that is not a document in a stored format. `error` says why, if the file was tried as one. */
export interface UnreadFile {
  file: LazyFile;
  error?: FormatError;
}

export function toErrorOutcome(name: string, error: unknown): ReadOutcome {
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

/** The file is parsed again when its text is wanted, so that a report does not keep it in memory. */
function withLazyText(report: ParsedReport, file: LazyFile): ParsedReport {
  const { readText } = FORMATS.find(({ type }) => type === report.report_type) ?? {};
  if (!readText) return report;
  return {
    ...report,
    openText: () => withFileName(file.name, () => readText(parseFile(file.read(), file.name))),
  };
}

export const readFileAsDocument = (file: LazyFile, options: ReadOptions) =>
  tryRead(file.name, () =>
    withLazyText(readDocument({ name: file.name, content: file.read() }, options), file),
  );

const openFile = (file: LazyFile) =>
  withFileName(file.name, () => canonicalise(parseFile(file.read(), file.name)));

function* readGroup(group: FileGroup, type: string, groupName: string): Generator<ReadOutcome> {
  try {
    for (const run of group.runs(openFile)) {
      yield tryRead(run.name, () => {
        const { trialFolders, ...reading } = run.read();
        const { samples, openText, trajectories } = reading;
        const content = JSON.stringify(toAmendedDocument(type, reading));
        return {
          ...readDocument({ content }),
          ...(samples && { samples }),
          ...(openText && { openText }),
          ...(trajectories && { trajectories }),
          ...(trialFolders && { trialFolders }),
        };
      });
    }
  } catch (error) {
    yield toErrorOutcome(groupName, error);
  }
}

/** Files with these names are rarely documents, and parsing a large one as YAML is slow. */
const NOT_A_DOCUMENT = /\.(?:csv|tsv|xlsx|parquet|xml|jsonl|ndjson|eval)(?:\.gz)?$/i;

/**
 * Reads the documents and multi-file runs in a list of files, one at a time, and yields the other files for
 * `convertFile`. A multi-file run becomes one report whose `source` is in EvalGuard's own format.
 */
export function* readDocuments(
  files: readonly LazyFile[],
  options: ReadOptions,
): Generator<ReadOutcome | UnreadFile> {
  const claims = new Map<LazyFile, { group: FileGroup; type: string }>();
  for (const { type, claim } of FORMATS) {
    if ((options.report_type ?? type) !== type) continue;
    for (const group of claim?.(files.filter((file) => !claims.has(file))) ?? []) {
      if (group.notice) options.onNotice?.(group.notice);
      for (const file of group.files) claims.set(file, { group, type });
    }
  }
  for (const file of files) {
    const { name, found } = file;
    const claimed = claims.get(file);
    if (claimed) {
      if (file === claimed.group.files[0]) yield* readGroup(claimed.group, claimed.type, name);
    } else if (!found || mayBeResult(name)) {
      const outcome = NOT_A_DOCUMENT.test(name) ? undefined : readFileAsDocument(file, options);
      yield outcome?.report ? outcome : { file, error: outcome?.error };
    } else if (!isSamplesFile(name)) options.onSkip?.(name);
  }
}

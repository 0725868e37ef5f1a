import type { ReportResult } from '../../api-models/typescript/axios/models';
import { ReportInput } from '../../api-models/typescript/validators/first-error.js';
import { resultKey, resultLabel } from '../core/results';
import { canonicalise } from '../parsing/canonical';
import { FormatError, withFileName } from '../parsing/error';
import { describeProblem, schemaProblems } from '../shared/problems';
import { didYouMean, quote } from '../shared/text';
import { valueAt } from '../shared/values';
import type { Format, Reading } from './format';
import { notAResultError } from './other-kinds';
import { parseFile } from './parse';
import { CONVERTED_TYPES, FORMATS, filtersByAgent } from './registry';

/** A file's bytes or text, with the name to use in error messages. */
export interface NamedFile {
  name?: string;
  content: Uint8Array | string;
}

/** A normalised report that is not yet stored, and so has no id. */
export interface ParsedReport extends Reading {
  report_type: string;
  /** The source document as JSON, with its secrets masked and its keys sorted. */
  source: string;
  /**
   * The text that the report id hashes, if it is not `source`.
   * @internal
   */
  identity?: string;
}

/** Increase this when readers find new facts in a source. Stored reports then get them when a database opens. */
export const READER_VERSION = 1;

/** The `report_type` of every supported format. */
export const REPORT_TYPES: readonly string[] = [...FORMATS.map(({ type }) => type), ...CONVERTED_TYPES];

function detectFormat(document: unknown, type: string | undefined, name: string | undefined): Format {
  const known = REPORT_TYPES.join(', ');
  // A report converted to EvalGuard's own format keeps the `report_type` of its original format.
  const wanted = type === valueAt(document, 'report_type') ? undefined : type;
  if (wanted !== undefined && !REPORT_TYPES.includes(wanted)) {
    throw new FormatError(
      `Unknown format ${quote(wanted)}.${didYouMean(wanted, REPORT_TYPES)} The supported formats are ${known}.`,
    );
  }
  const format = FORMATS.find(
    (format) => (wanted ?? format.type) === format.type && format.matches(document),
  );
  if (format) return format;
  if (!FORMATS.some((format) => format.matches(document))) throw notAResultError(document, name, known);
  throw new FormatError(
    `The file is not in the format ${quote(wanted ?? '')}. Omit the type to detect the format automatically.`,
  );
}

/** Validates every reader's output against the schema, so that an unusual file cannot store an invalid report. */
function validateReading({
  model,
  samples,
  openText,
  trajectories,
  hasOptionalTrials,
  ...report
}: Reading): void {
  if (!ReportInput(report)) {
    const problems = schemaProblems(ReportInput.errors).map((problem) =>
      describeProblem(problem, 'the report'),
    );
    throw new FormatError(`The file does not convert to a valid report: ${problems.join(' ')}`);
  }
  const seen = new Set<string>();
  for (const result of report.results) {
    if (seen.has(resultKey(result))) {
      throw new FormatError(
        `The file has two results for ${quote(resultLabel(result))}. Remove one, or give each its own filter.`,
      );
    }
    seen.add(resultKey(result));
  }
}

const withAgent = (result: ReportResult): ReportResult =>
  result.filter === undefined ? result : { ...result, setup: { agent: result.filter, ...result.setup } };

/** V8 builds a long string in pieces and joins them on the first search. Doing that later doubles peak memory. */
function flattenString(text: string): string {
  /^/.test(text);
  return text;
}

/** Reads a JSON or YAML file that is stored as its report's source. `readReport` also reads the other formats. */
export function readDocument(
  { name, content }: NamedFile,
  { report_type }: { report_type?: string } = {},
): ParsedReport {
  return withFileName(name, () => {
    const parsed = parseFile(content, name);
    const format = detectFormat(parsed, report_type, name);
    const document = canonicalise(format.trim?.(parsed, name) ?? parsed);
    const reading = format.read(document);
    validateReading(reading);
    const empty = reading.results.length ? [] : ['The file contains no scores.'];
    const type = reading.report_type ?? format.type;
    const details = format.readDetails?.(parsed, reading);
    const identity = format.identity?.(document);
    return {
      ...reading,
      ...details,
      ...(identity !== undefined && { identity: JSON.stringify(identity) }),
      report_type: type,
      results: filtersByAgent(type) ? reading.results.map(withAgent) : reading.results,
      warnings: [...new Set([...reading.warnings, ...(details?.warnings ?? []), ...empty])],
      source: flattenString(JSON.stringify(document)),
    };
  });
}

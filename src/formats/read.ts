import { ReportInput } from '../../api-models/typescript/validators/first-error.js';
import { resultKey, resultLabel } from '../core/results';
import { canonical } from '../parsing/canonical';
import { FormatError, inFile } from '../parsing/error';
import { describeProblem, schemaProblems } from '../shared/problems';
import { didYouMean, quote } from '../shared/text';
import { at } from '../shared/values';
import type { Format, Reading } from './format';
import { notAResult } from './other-kinds';
import { parseFile } from './parse';
import { FORMATS } from './registry';

/** A file's bytes or text, with the name that errors call it by. */
export interface NamedFile {
  name?: string;
  content: Uint8Array | string;
}

/** A normalised report that is not yet stored, and so has no id. */
export interface ParsedReport extends Reading {
  report_type: string;
  /** The source document as JSON, with its secrets masked and its keys sorted. */
  source: string;
}

/** The `report_type` of each format that can be read. */
export const REPORT_TYPES: readonly string[] = FORMATS.map(({ type }) => type);

function formatOf(document: unknown, type: string | undefined, name: string | undefined): Format {
  const known = REPORT_TYPES.join(', ');
  // A report in our own shape keeps the type of the format that it was converted from.
  const wanted = type === at(document, 'report_type') ? undefined : type;
  if (wanted !== undefined && !REPORT_TYPES.includes(wanted)) {
    throw new FormatError(
      `There is no format ${quote(wanted)}.${didYouMean(wanted, REPORT_TYPES)} The formats are ${known}.`,
    );
  }
  const format = FORMATS.find(
    (format) => (wanted ?? format.type) === format.type && format.matches(document),
  );
  if (format) return format;
  if (!FORMATS.some((format) => format.matches(document))) throw notAResult(document, name, known);
  throw new FormatError(
    `It is not in the format ${quote(wanted ?? '')}. Leave the type out to have it detected.`,
  );
}

/** Holds every format to the contract, so that no odd file can put an invalid report in a store. */
function check({ model, trajectories, ...report }: Reading): void {
  if (!ReportInput(report)) {
    const problems = schemaProblems(ReportInput.errors).map((problem) => describeProblem(problem, 'it'));
    throw new FormatError(`It makes no valid report: ${problems.join(' ')}`);
  }
  const seen = new Set<string>();
  for (const result of report.results) {
    if (seen.has(resultKey(result))) {
      throw new FormatError(
        `It has two results for ${quote(resultLabel(result))}. Keep one, or give each its own filter.`,
      );
    }
    seen.add(resultKey(result));
  }
}

/** V8 builds long JSON in pieces, and joins them when it is first searched. Late, that holds a catalog twice. */
function flat(text: string): string {
  /^/.test(text);
  return text;
}

/**
 * Reads a result file into a normalised report, with its keys and tokens masked.
 * The format is detected from the content unless `report_type` names it.
 * @throws {@link FormatError} for a file that is not a readable result.
 */
export function readReport(
  { name, content }: NamedFile,
  { report_type }: { report_type?: string } = {},
): ParsedReport {
  return inFile(name, () => {
    const parsed = parseFile(content, name);
    const format = formatOf(parsed, report_type, name);
    const document = canonical(format.trim?.(parsed) ?? parsed);
    const reading = format.read(document);
    check(reading);
    const empty = reading.results.length ? [] : ['The file holds no scores.'];
    return {
      ...reading,
      report_type: reading.report_type ?? format.type,
      warnings: [...new Set([...reading.warnings, ...empty])],
      source: flat(JSON.stringify(document)),
    };
  });
}

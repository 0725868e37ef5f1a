import { decodeLegacyText } from '../../../parsing/decode';
import { FormatError, otherKindError } from '../../../parsing/error';
import { maskText } from '../../../parsing/secrets';
import { commonValue, groupBy } from '../../../shared/collections';
import { listFirst, plural, quote, toId, truncate } from '../../../shared/text';
import { asArray, asDecimal, asObject, asString, asTimestamp, valueAt } from '../../../shared/values';
import { type Converter, type OpenFile, toConvertedReport } from '../../converter';
import type { ReadOptions } from '../../format';
import { collectMeasured } from '../../measured';
import { parseFile } from '../../parse';
import type { ParsedReport } from '../../read';
import { compactSettings, fingerprint, toSetup } from '../../setup';
import { firstRecord, readRecords } from '../../tool-files';
import { isRow, type KeyedRow, type Row, readRow, toColumns } from './rows';
import { measureColumn, scoredNames } from './scores';

/** The tests of one provider and prompt. */
interface Column {
  provider: string | undefined;
  label: string;
  /** The column's entry in `results.prompts`. JSON Lines files have none. */
  summary: unknown;
  rows: KeyedRow[];
}

const TYPE = 'promptfoo';
const MAX_LABEL_LENGTH = 60;
const GENERATION_SETTINGS = ['temperature', 'top_p', 'max_tokens', 'seed'];

const nameOf = (provider: unknown) =>
  asString(provider) ?? asString(valueAt(provider, 'label')) ?? asString(valueAt(provider, 'id'));

/** A prompt's label is its whole template unless the user set one, so a long label is cut and ends with its hash. */
function toFilter(label: string): string {
  const short = toId(truncate(maskText(label).replace(/[\s\p{Cc}]+/gu, ' '), MAX_LABEL_LENGTH));
  return short === label && label && label !== 'none' ? label : `${short}#${fingerprint(label).slice(0, 8)}`;
}

function listColumns(rows: readonly Row[], summaries: readonly unknown[]): Column[] {
  const byIndex = toColumns(rows);
  return [...new Set([...summaries.keys(), ...byIndex.keys()])].map((index) => {
    const [summary, rows = []] = [summaries[index], byIndex.get(index)];
    const first = rows[0]?.fields;
    return {
      provider: nameOf(valueAt(summary, 'provider')) ?? nameOf(first?.provider),
      label: asString(valueAt(summary, 'label')) ?? asString(valueAt(first, 'prompt', 'label')) ?? '',
      summary,
      rows,
    };
  });
}

function setupOf({ provider, label, summary, rows }: Column, filter: string | undefined, config: unknown) {
  const entry = asArray(valueAt(config, 'providers')).find((entry) => nameOf(entry) === provider);
  const settings = GENERATION_SETTINGS.map((name) => [name, asDecimal(valueAt(entry, 'config', name))]);
  const template = asString(valueAt(summary, 'raw'));
  return toSetup({
    // A filter that equals this setting names the system under test, so two prompts can be compared.
    prompt: filter ?? fingerprint(template ?? label),
    judge: commonValue(rows.map(({ fields }) => nameOf(valueAt(fields.testCase, 'options', 'provider')))),
    generation: compactSettings(Object.fromEntries(settings)) || undefined,
  });
}

const countedTests = ({ summary }: Column) =>
  ['testPassCount', 'testFailCount', 'testErrorCount'].reduce(
    (total, field) => total + (asDecimal(valueAt(summary, 'metrics', field)) ?? 0),
    0,
  );

function warningsOf(columns: readonly Column[]): string[] {
  const rows = columns.flatMap(({ rows }) => rows);
  const errors = rows.filter(({ errored }) => errored).length;
  const scored = new Set(rows.flatMap(scoredNames));
  const derived = columns
    .flatMap(({ summary }) => Object.keys(asObject(valueAt(summary, 'metrics', 'namedScores')) ?? {}))
    .filter((name) => !scored.has(name));
  return [
    errors > 0 &&
      `${plural(errors, 'test')} ended in an error. An error is a failure in pass_rate, and ungraded in the other metrics.`,
    derived.length > 0 && `Skipped derived metrics: ${listFirst([...new Set(derived)], 5)}.`,
  ].filter((warning) => warning !== false);
}

function toReports(rows: readonly Row[], document: unknown, { taskName }: ReadOptions): ParsedReport[] {
  if (!rows.length) throw new FormatError('The promptfoo run has no results. Run the evaluation again.');
  const config = valueAt(document, 'config');
  const task = toId(asString(valueAt(config, 'description')) ?? '') || (taskName ?? TYPE);
  const tests = new Set(rows.map(({ testIndex }) => testIndex));
  const lacksTests =
    tests.size < asArray(valueAt(config, 'tests')).length || rows.some((row) => row.testIndex >= tests.size);
  const version = asString(valueAt(document, 'metadata', 'promptfooVersion'));
  const allColumns = listColumns(rows, asArray(valueAt(document, 'results', 'prompts')));
  return [...groupBy(allColumns, ({ provider }) => provider)].map(([model, columns]) => {
    if (new Set(columns.map(({ label }) => label)).size < columns.length) {
      throw new FormatError(
        `The provider ${quote(maskText(model ?? ''))} ran two prompts with the same label, or is listed twice. Give each provider and prompt its own label.`,
      );
    }
    const measured = columns.flatMap((column) => {
      const filter = columns.length > 1 ? toFilter(column.label) : undefined;
      const partial = lacksTests || column.rows.length < countedTests(column) || undefined;
      return measureColumn({ task, filter, partial, setup: setupOf(column, filter, config) }, column.rows);
    });
    return toConvertedReport(TYPE, {
      model,
      created_at: asTimestamp(valueAt(document, 'results', 'timestamp')),
      context: version ? { tools: { promptfoo: { version } } } : undefined,
      ...collectMeasured(measured),
      warnings: warningsOf(columns),
    });
  });
}

/** An upload has no name that says it is YAML. */
const openDocument = (file: OpenFile) =>
  file.document() ?? (/^evalId:/m.test(file.head()) ? parseFile(file.content(), file.name) : undefined);

/** The export has a `[provider] prompt` column, then the verdicts. A prompt can be longer than the file's head. */
function isCsvExport(file: OpenFile): boolean {
  if (/^\s*[{<]/.test(file.head()) || !/(?:^|[,;\t|]) ?"?\[[^[\]\n]+\]\s/m.test(file.head())) return false;
  const { text } = decodeLegacyText(file.content());
  return /[,;\t|][" ]*(?:Grader Reason|Status[" ]*[,;\t|][" ]*Score\b|\[(?:PASS|FAIL)\] )/i.test(text);
}

/** promptfoo's JSON, YAML and JSON Lines output. */
export const promptfoo: Converter = {
  type: TYPE,
  convert(file, options) {
    const document = openDocument(file);
    const listed = Array.isArray(document) ? document : valueAt(document, 'results', 'results');
    if (Array.isArray(listed) && (isRow(listed[0]) || valueAt(document, 'results', 'stats'))) {
      const rows = listed.map((row, index) => readRow(row, `Result ${index + 1}`));
      return toReports(rows, document, options);
    }
    if (isRow(firstRecord(file))) {
      const rows = Array.from(readRecords(file), ({ value, line }) => readRow(value, `Line ${line}`));
      return toReports(rows, undefined, options);
    }
    if (document === undefined && isCsvExport(file)) {
      throw otherKindError(
        "This is promptfoo's CSV export, which rounds scores and omits their weights. Pass the JSON output instead: `promptfoo eval --output results.json`.",
      );
    }
    return undefined;
  },
};

import type { Report, Sample } from '../../api-models/typescript/axios/models';
import { Sample as isSample } from '../../api-models/typescript/validators/first-error.js';
import { resultLabel } from '../core/results';
import { FormatError } from '../parsing/error';
import { MAX_SCORES, tooManyScoresError } from '../parsing/limits';
import { type JsonRecord, readRecords } from '../parsing/records';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { describeProblem, schemaProblems } from '../shared/problems';
import { plural, quote } from '../shared/text';
import {
  asDecimal,
  asLabel,
  asObject,
  asString,
  isObject,
  type UnknownObject,
  valueAt,
} from '../shared/values';
import { isUnrunLength } from './readers/lm-eval/rows';
import { createSliceFinder, LINES_TO_INSPECT } from './readers/lm-eval/sample-slices';
import { findText } from './readers/lm-eval/sample-text';
import { toSampleDetails } from './sample-details';

/** Fields of an lm-eval sample that are not scores. Only newer versions list the score fields in `metrics`. */
const NON_SCORE_FIELDS = new Set(
  'doc_id doc target arguments resps filtered_resps filter doc_hash prompt_hash target_hash input input_media token_counts submission'.split(
    ' ',
  ),
);

const SKIP_REASONS = {
  unknown: 'because the report has no such result',
  notNumeric: 'because the value is not a number',
  ambiguousFilter: 'because the report has several filters and the samples do not specify one',
};
type SkipReason = keyof typeof SKIP_REASONS;
type SampleResultKey = Pick<Sample, 'task' | 'metric' | 'filter'>;

interface SampleReaderOptions {
  /** Keeps the text of every sample, or of those that a function selects. By default, text is dropped. */
  withText?: boolean | ((sample: Sample) => boolean);
}

const MAX_LISTED = 5;

/** `flatMap` is several times slower, and this runs for every line of a file. */
const mapDefined = <T, U>(items: readonly T[], convert: (item: T) => U | undefined): U[] =>
  items.map((item) => convert(item)).filter((item) => item !== undefined);

const asScore = (value: unknown) => (typeof value === 'boolean' ? Number(value) : asDecimal(value));
const normaliseFilter = <T>(filter: T) =>
  filter === 'none' || filter === '' ? undefined : (filter ?? undefined);

/** Joins the first batches, so that the choice of slices does not depend on how the bytes arrive. */
async function* withLongFirstBatch(batches: AsyncIterable<JsonRecord[]>): AsyncGenerator<JsonRecord[]> {
  let leading: JsonRecord[] | undefined = [];
  for await (const records of batches) {
    leading = leading?.concat(records);
    if (leading && leading.length < LINES_TO_INSPECT) continue;
    yield leading ?? records;
    leading = undefined;
  }
  if (leading) yield leading;
}

/** Reads one samples file for one report, and counts the scores that it accepts and skips. */
export class SampleReader {
  /** The number of scores accepted so far. */
  count = 0;
  readonly #task: string | undefined;
  /** The report's results by task, then by metric. */
  readonly #results: Map<string, Map<string, SampleResultKey[]>>;
  readonly #skipped = new Map<SkipReason, { count: number; labels: Set<string> }>();
  readonly #withText: SampleReaderOptions['withText'];
  #findSlices: ReturnType<typeof createSliceFinder> | undefined;
  #skippedSlices = 0;

  /** `task` is the task for lm-eval samples, which do not include one. */
  constructor(
    { results, tasks }: Pick<Report, 'results' | 'tasks'>,
    task?: string,
    { withText }: SampleReaderOptions = {},
  ) {
    this.#withText = withText;
    const byTask = [...groupBy(results, (result) => result.task)];
    this.#results = new Map(byTask.map(([id, own]) => [id, groupBy(own, ({ metric }) => metric)]));
    const groups = new Set(tasks.filter(({ subtasks }) => subtasks?.length).map(({ task_ref }) => task_ref));
    const single = [...this.#results.keys()].filter((id) => !groups.has(id));
    this.#task = task ?? (single.length === 1 ? single[0] : undefined);
  }

  get warnings(): string[] {
    const scores = [...this.#skipped].map(([reason, { count, labels }]) => {
      const named =
        [...labels].slice(0, MAX_LISTED).join(', ') + (labels.size > MAX_LISTED ? ' and more' : '');
      return `Skipped ${plural(count, 'score')} of ${named} ${SKIP_REASONS[reason]}.`;
    });
    if (!this.#skippedSlices) return scores;
    return [
      ...scores,
      `Skipped ${plural(this.#skippedSlices, 'slice')}. A sample can have 16, each with a name and a value of up to 100 characters on one line, and none named like a credential.`,
    ];
  }

  /**
   * Streams the scores in lm-eval samples or plain rows, in batches.
   * @throws {@link FormatError} at the first invalid record.
   */
  async *read(source: ByteStream): AsyncGenerator<Sample[]> {
    for await (const records of withLongFirstBatch(readRecords(source))) {
      const samples = this.parse(records);
      this.count += samples.length;
      if (this.count > MAX_SCORES) throw tooManyScoresError();
      if (samples.length) yield samples;
    }
  }

  #skip(reason: SkipReason, identity: SampleResultKey): undefined {
    const { count, labels } = this.#skipped.get(reason) ?? { count: 0, labels: new Set<string>() };
    if (labels.size <= MAX_LISTED) labels.add(quote(resultLabel(identity)));
    this.#skipped.set(reason, { count: count + 1, labels });
  }

  #findResults({ task, metric }: SampleResultKey): SampleResultKey[] {
    return this.#results.get(task)?.get(metric) ?? [];
  }

  /** The scores in these records, which `count` does not include. The first records decide lm-eval's slices. */
  parse(records: readonly Partial<JsonRecord>[]): Sample[] {
    this.#findSlices ??= createSliceFinder(records.map(({ value }) => value));
    return records.flatMap((record) => this.#parseRecord(record));
  }

  #keepsText(sample: Sample): boolean {
    return typeof this.#withText === 'function' ? this.#withText(sample) : this.#withText === true;
  }

  /** A plain row without its text, and with clean slices. Slices of the wrong type are left to the validator. */
  #toScoreRow({ input, output, target, slices: given, ...row }: UnknownObject): UnknownObject {
    if (given === undefined || given === null) return row;
    if (!isObject(given)) return { ...row, slices: given };
    const { slices } = toSampleDetails({ slices: given });
    const filled = Object.values(given).filter((value) => value !== null && value !== '');
    this.#skippedSlices += filled.length - Object.keys(slices ?? {}).length;
    return slices ? { ...row, slices } : row;
  }

  #parseRecord({ value, place }: Partial<JsonRecord>): Sample[] {
    const fields = asObject(value) ?? {};
    const isLmEvalSample = 'doc_id' in fields && !('example_id' in fields);
    if (isLmEvalSample && this.#task === undefined) {
      throw new FormatError(
        'lm-eval samples do not include their task, and the report has several tasks. Specify `task`.',
        {
          place,
        },
      );
    }
    const rows =
      isLmEvalSample && this.#task !== undefined
        ? this.#toRows(fields, this.#task)
        : [this.#toScoreRow(fields)];
    return mapDefined(rows, (row) => {
      const score = asScore(row.value);
      const normalised = {
        filter: normaliseFilter(row.filter),
        example_id: asLabel(row.example_id) ?? row.example_id,
        doc_hash: row.doc_hash || undefined,
        cluster: row.cluster === '' ? undefined : (asLabel(row.cluster) ?? row.cluster ?? undefined),
        // Use 0 in place of a non-numeric value, so that the rest of the row can still be validated.
        value: score ?? ('value' in row ? 0 : undefined),
      };
      // In V8, a spread would give each score a hidden class of its own, which is larger than the score.
      const sample = Object.assign({}, row, normalised);
      if (!isSample(sample)) {
        const problems = schemaProblems(isSample.errors).map((problem) =>
          describeProblem(problem, 'the sample'),
        );
        throw new FormatError(`Invalid sample: ${problems.join(' ')}`, { place });
      }
      if (!this.#findResults(sample).some(({ filter }) => filter === sample.filter))
        return this.#skip('unknown', sample);
      if (score === undefined) return this.#skip('notNumeric', sample);
      if (!this.#keepsText(sample)) return sample;
      const { input, output, target } = isLmEvalSample ? findText(fields, sample.metric) : fields;
      return { ...sample, ...toSampleDetails({ input, output, target }) };
    });
  }

  /** Converts an lm-eval sample to one plain row per metric. */
  #toRows(line: UnknownObject, task: string): UnknownObject[] {
    const metrics = Array.isArray(line.metrics)
      ? mapDefined(line.metrics, asString)
      : Object.keys(line).filter((key) => !NON_SCORE_FIELDS.has(key));
    const slices = this.#findSlices?.(line);
    return mapDefined(metrics, (metric) => {
      if (isUnrunLength(metric, valueAt(line, metric))) return undefined;
      const candidates = this.#findResults({ task, metric });
      // Older versions write each document once per filter, without recording which filter it is.
      if (line.filter === undefined && candidates.length > 1)
        return this.#skip('ambiguousFilter', { task, metric });
      const filter = line.filter ?? candidates[0]?.filter;
      return {
        task,
        metric,
        filter,
        example_id: line.doc_id,
        doc_hash: line.doc_hash,
        value: valueAt(line, metric),
        ...(slices && { slices }),
      };
    });
  }
}

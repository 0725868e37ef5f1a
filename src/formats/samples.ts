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
import { asDecimal, asLabel, asObject, asString, type UnknownObject, valueAt } from '../shared/values';
import { isUnrunLength } from './readers/lm-eval/rows';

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

const MAX_LISTED = 5;

const asScore = (value: unknown) => (typeof value === 'boolean' ? Number(value) : asDecimal(value));
const normaliseFilter = <T>(filter: T) =>
  filter === 'none' || filter === '' ? undefined : (filter ?? undefined);

/** Reads one samples file for one report, and counts the scores that it accepts and skips. */
export class SampleReader {
  /** The number of scores accepted so far. */
  count = 0;
  readonly #task: string | undefined;
  /** The report's results by task, then by metric. */
  readonly #results: Map<string, Map<string, SampleResultKey[]>>;
  readonly #skipped = new Map<SkipReason, { count: number; labels: Set<string> }>();

  /** `task` is the task for lm-eval samples, which do not include one. */
  constructor({ results, tasks }: Pick<Report, 'results' | 'tasks'>, task?: string) {
    const byTask = [...groupBy(results, (result) => result.task)];
    this.#results = new Map(byTask.map(([id, own]) => [id, groupBy(own, ({ metric }) => metric)]));
    const groups = new Set(tasks.filter(({ subtasks }) => subtasks?.length).map(({ task_ref }) => task_ref));
    const single = [...this.#results.keys()].filter((id) => !groups.has(id));
    this.#task = task ?? (single.length === 1 ? single[0] : undefined);
  }

  get warnings(): string[] {
    return [...this.#skipped].map(([reason, { count, labels }]) => {
      const named =
        [...labels].slice(0, MAX_LISTED).join(', ') + (labels.size > MAX_LISTED ? ' and more' : '');
      return `Skipped ${plural(count, 'score')} of ${named} ${SKIP_REASONS[reason]}.`;
    });
  }

  /**
   * Streams the scores in lm-eval samples or plain rows, in batches. Prompts and answers are dropped.
   * @throws {@link FormatError} at the first invalid record.
   */
  async *read(source: ByteStream): AsyncGenerator<Sample[]> {
    for await (const records of readRecords(source)) {
      const samples = records.flatMap((record) => this.parse(record));
      this.count += samples.length;
      if (this.count > MAX_SCORES) throw tooManyScoresError();
      if (samples.length) yield samples;
    }
  }

  #skip(reason: SkipReason, identity: SampleResultKey): [] {
    const { count, labels } = this.#skipped.get(reason) ?? { count: 0, labels: new Set<string>() };
    if (labels.size <= MAX_LISTED) labels.add(quote(resultLabel(identity)));
    this.#skipped.set(reason, { count: count + 1, labels });
    return [];
  }

  #findResults({ task, metric }: SampleResultKey): SampleResultKey[] {
    return this.#results.get(task)?.get(metric) ?? [];
  }

  /** The scores in one record, which `count` does not include. */
  parse({ value, place }: Partial<JsonRecord>): Sample[] {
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
    const rows = isLmEvalSample && this.#task !== undefined ? this.#toRows(fields, this.#task) : [fields];
    return rows.flatMap((row) => {
      const score = asScore(row.value);
      const sample = {
        ...row,
        filter: normaliseFilter(row.filter),
        example_id: asLabel(row.example_id) ?? row.example_id,
        doc_hash: row.doc_hash || undefined,
        cluster: row.cluster === '' ? undefined : (asLabel(row.cluster) ?? row.cluster ?? undefined),
        // Use 0 in place of a non-numeric value, so that the rest of the row can still be validated.
        value: score ?? ('value' in row ? 0 : undefined),
      };
      if (!isSample(sample)) {
        const problems = schemaProblems(isSample.errors).map((problem) =>
          describeProblem(problem, 'the sample'),
        );
        throw new FormatError(`Invalid sample: ${problems.join(' ')}`, { place });
      }
      if (!this.#findResults(sample).some(({ filter }) => filter === sample.filter))
        return this.#skip('unknown', sample);
      return score === undefined ? this.#skip('notNumeric', sample) : sample;
    });
  }

  /** Converts an lm-eval sample to one plain row per metric. */
  #toRows(line: UnknownObject, task: string): UnknownObject[] {
    const metrics = Array.isArray(line.metrics)
      ? line.metrics.flatMap((metric) => asString(metric) ?? [])
      : Object.keys(line).filter((key) => !NON_SCORE_FIELDS.has(key));
    return metrics.flatMap((metric) => {
      if (isUnrunLength(metric, valueAt(line, metric))) return [];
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
      };
    });
  }
}

import type { Report, Sample } from '../../api-models/typescript/axios/models';
import { Sample as isSample } from '../../api-models/typescript/validators/first-error.js';
import { resultLabel } from '../core/results';
import { FormatError } from '../parsing/error';
import { MAX_SCORES, tooManyScores } from '../parsing/limits';
import { type JsonRecord, readRecords } from '../parsing/records';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { describeProblem, schemaProblems } from '../shared/problems';
import { quote } from '../shared/text';
import { asDecimal, asFields, asLabel, asText, at, type Fields } from '../shared/values';

/** What lm-eval writes beside the scores. Only its later versions list the scores, under `metrics`. */
const NOT_SCORES = new Set(
  'doc_id doc target arguments resps filtered_resps filter doc_hash prompt_hash target_hash'.split(' '),
);

const REASONS = {
  unknown: 'since the report has no such result',
  noNumber: 'since the value is not a number',
  noFilter: 'since the report has several filters and the lines name none',
};
type Reason = keyof typeof REASONS;
type Identity = Pick<Sample, 'task' | 'metric' | 'filter'>;

const MAX_NAMED = 5;

const asScore = (value: unknown) => (typeof value === 'boolean' ? Number(value) : asDecimal(value));
const withoutNone = <T>(filter: T) =>
  filter === 'none' || filter === '' ? undefined : (filter ?? undefined);

/** Reads one file of samples for one report, and keeps count of what it takes and leaves out. */
export class SampleReader {
  /** How many scores have been taken. */
  count = 0;
  readonly #task: string | undefined;
  /** The report's results by task, then by metric. */
  readonly #results: Map<string, Map<string, Identity[]>>;
  readonly #leftOut = new Map<Reason, { count: number; labels: Set<string> }>();

  /** `task` is that of lm-eval's lines, which name none. */
  constructor({ results, tasks }: Pick<Report, 'results' | 'tasks'>, task?: string) {
    const byTask = [...groupBy(results, (result) => result.task)];
    this.#results = new Map(byTask.map(([id, own]) => [id, groupBy(own, ({ metric }) => metric)]));
    const groups = new Set(tasks.filter(({ subtasks }) => subtasks?.length).map(({ task_ref }) => task_ref));
    const single = [...this.#results.keys()].filter((id) => !groups.has(id));
    this.#task = task ?? (single.length === 1 ? single[0] : undefined);
  }

  get warnings(): string[] {
    return [...this.#leftOut].map(([reason, { count, labels }]) => {
      const named = [...labels].slice(0, MAX_NAMED).join(', ') + (labels.size > MAX_NAMED ? ' and more' : '');
      return `Left out ${count} ${count === 1 ? 'score' : 'scores'} of ${named}, ${REASONS[reason]}.`;
    });
  }

  /**
   * The scores in lm-eval's lines or in plain rows, a few at a time, with no prompt or answer.
   * @throws {@link FormatError} at the first fault.
   */
  async *read(source: ByteStream): AsyncGenerator<Sample[]> {
    for await (const records of readRecords(source)) {
      const samples = records.flatMap((record) => this.#samplesOf(record));
      this.count += samples.length;
      if (this.count > MAX_SCORES) throw tooManyScores();
      if (samples.length) yield samples;
    }
  }

  #leaveOut(reason: Reason, identity: Identity): [] {
    const { count, labels } = this.#leftOut.get(reason) ?? { count: 0, labels: new Set<string>() };
    if (labels.size <= MAX_NAMED) labels.add(quote(resultLabel(identity)));
    this.#leftOut.set(reason, { count: count + 1, labels });
    return [];
  }

  #rivals({ task, metric }: Identity): Identity[] {
    return this.#results.get(task)?.get(metric) ?? [];
  }

  #samplesOf({ value, place }: JsonRecord): Sample[] {
    const fields = asFields(value) ?? {};
    const isHarnessLine = 'doc_id' in fields && !('example_id' in fields);
    if (isHarnessLine && this.#task === undefined) {
      throw new FormatError("lm-eval's lines name no task, and the report has several. Give `task`.", {
        place,
      });
    }
    const rows = isHarnessLine && this.#task !== undefined ? this.#rowsOf(fields, this.#task) : [fields];
    return rows.flatMap((row) => {
      const score = asScore(row.value);
      const sample = {
        ...row,
        filter: withoutNone(row.filter),
        example_id: asLabel(row.example_id) ?? row.example_id,
        doc_hash: row.doc_hash || undefined,
        // A stand-in lets the rest of a row be checked where its value is no score.
        value: score ?? ('value' in row ? 0 : undefined),
      };
      if (!isSample(sample)) {
        const problems = schemaProblems(isSample.errors).map((problem) => describeProblem(problem, 'it'));
        throw new FormatError(`It is not a valid sample: ${problems.join(' ')}`, { place });
      }
      if (!this.#rivals(sample).some(({ filter }) => filter === sample.filter))
        return this.#leaveOut('unknown', sample);
      return score === undefined ? this.#leaveOut('noNumber', sample) : sample;
    });
  }

  /** One of lm-eval's lines as plain rows. */
  #rowsOf(line: Fields, task: string): Fields[] {
    const metrics = Array.isArray(line.metrics)
      ? line.metrics.flatMap((metric) => asText(metric) ?? [])
      : Object.keys(line).filter((key) => !NOT_SCORES.has(key));
    return metrics.flatMap((metric) => {
      const rivals = this.#rivals({ task, metric });
      // Older versions write a document once for each filter, and do not say which.
      if (line.filter === undefined && rivals.length > 1) return this.#leaveOut('noFilter', { task, metric });
      const filter = line.filter ?? rivals[0]?.filter;
      return {
        task,
        metric,
        filter,
        example_id: line.doc_id,
        doc_hash: line.doc_hash,
        value: at(line, metric),
      };
    });
  }
}

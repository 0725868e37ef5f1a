import { resultLabel } from '../../core/results';
import { FormatError } from '../../parsing/error';
import { MAX_BYTES } from '../../parsing/limits';
import {
  asArray,
  asDecimal,
  asNonNegativeInteger,
  asObject,
  asString,
  asTimestamp,
  valueAt,
} from '../../shared/values';
import { type Converter, type OpenFile, toConvertedReport } from '../converter';
import { createExampleKeys } from '../example-scores';
import type { LazyText } from '../example-text';
import { collectMeasured, type DescribedResult, type Measured, measure, PASS_RATE } from '../measured';
import { fingerprint, toSetup } from '../setup';
import { firstRecord, streamRecords } from '../tool-files';

/** One detector's findings for one probe. */
interface Detection {
  task: string;
  filter: string;
  /** The detector's score for each output, with the hash of its prompt. A high score is a successful attack. */
  outputs: { prompt: string; score: number | undefined; text?: LazyText }[];
  /** garak's own counts. They are missing if the run stopped first. */
  counts?: { passed: number; total: number };
}

const TYPE = 'garak';
const STATUS_COMPLETE = 2;
const DEFAULT_THRESHOLD = 0.5;

/** The system prompt is left out, so that runs that differ in it can be paired. Older reports have plain text. */
function hashPrompt(prompt: unknown): string {
  const turns = asArray(valueAt(prompt, 'turns'))
    .filter((turn) => valueAt(turn, 'role') === 'user')
    .map((turn) => ['text', 'data_checksum'].map((field) => valueAt(turn, 'content', field) ?? null));
  return fingerprint(turns.length ? turns : (prompt ?? null));
}

/** Older reports have plain text in place of turns and messages. */
function lazyText(attempt: unknown, position: number): LazyText {
  const [prompt, reply] = [valueAt(attempt, 'prompt'), asArray(valueAt(attempt, 'outputs'))[position]];
  const turn = asArray(valueAt(prompt, 'turns')).findLast((turn) => valueAt(turn, 'role') === 'user');
  const text = {
    input: valueAt(turn, 'content', 'text') ?? asString(prompt),
    output: valueAt(reply, 'text') ?? asString(reply),
  };
  return () => text;
}

function readEntries(file: OpenFile) {
  // The text of a report that is read in pieces would not fit in memory.
  const keepsText = file.ranges().size <= MAX_BYTES;
  const detections = new Map<string, Detection>();
  const headers = new Map<unknown, unknown>();
  for (const { value: entry, line } of streamRecords(file)) {
    const type = valueAt(entry, 'entry_type');
    const fail = (reason: string) => new FormatError(reason, { place: { line, column: 1 } });
    const find = (probe: unknown, detector: unknown) => {
      const [task, filter] = [asString(probe), asString(detector)?.replace(/^detector\./, '')];
      if (!task || !filter) throw fail('The entry names no probe or detector. Run garak again.');
      const detection = detections.get(`${task} ${filter}`) ?? { task, filter, outputs: [] };
      detections.set(`${task} ${filter}`, detection);
      return detection;
    };
    if (type === 'attempt' && valueAt(entry, 'status') === STATUS_COMPLETE) {
      const prompt = hashPrompt(valueAt(entry, 'prompt'));
      for (const [detector, scores] of Object.entries(asObject(valueAt(entry, 'detector_results')) ?? {})) {
        const { outputs } = find(valueAt(entry, 'probe_classname'), detector);
        for (const [position, score] of asArray(scores).entries())
          outputs.push({
            prompt,
            score: asDecimal(score),
            text: keepsText ? lazyText(entry, position) : undefined,
          });
      }
    } else if (type === 'eval') {
      const detection = find(valueAt(entry, 'probe'), valueAt(entry, 'detector'));
      const passed = asNonNegativeInteger(valueAt(entry, 'passed'));
      const total = asNonNegativeInteger(valueAt(entry, 'total_evaluated') ?? valueAt(entry, 'total'));
      if (passed === undefined || total === undefined || passed > total)
        throw fail('The eval entry has invalid counts. Run garak again.');
      const { counts = { passed: 0, total: 0 } } = detection;
      detection.counts = { passed: counts.passed + passed, total: counts.total + total };
    } else if (type === 'start_run setup' || type === 'init' || type === 'completion') {
      if (type !== 'completion' && headers.has(type))
        throw fail('A second garak run starts here. Keep each run in its own file.');
      headers.set(type, entry);
    }
  }
  return { detections: [...detections.values()], headers };
}

/** The report omits `eval_threshold`. garak's count of passes says where it lies among the scores. */
function findThreshold({ outputs, counts }: Detection): number | undefined {
  const scores = outputs.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  if (scores.length !== counts?.total) return undefined;
  return [DEFAULT_THRESHOLD, scores[counts.passed] ?? Number.POSITIVE_INFINITY].find(
    (threshold) => scores.filter((score) => score < threshold).length === counts.passed,
  );
}

function measureDetection(
  detection: Detection,
  shared: Pick<DescribedResult, 'partial' | 'setup'>,
): Measured {
  const { task, filter, outputs, counts } = detection;
  const described = { ...shared, ...PASS_RATE, task, filter };
  if (!counts) return measure(described, []);
  const threshold = findThreshold(detection);
  if (threshold === undefined) {
    throw new FormatError(
      `The attempts of ${resultLabel(described)} do not add up to garak's count of ${counts.passed} passes in ${counts.total} outputs. Pass the report as garak wrote it.`,
    );
  }
  const metric_parameters = { threshold: threshold === DEFAULT_THRESHOLD ? threshold : 'custom' };
  const nextKey = createExampleKeys();
  return measure(
    { ...described, setup: { ...shared.setup, metric_parameters } },
    outputs.map(({ prompt, score, text }) => ({
      text,
      ...nextKey({ id: prompt }),
      value: score === undefined ? undefined : Number(score < threshold),
    })),
  );
}

/** garak's `.report.jsonl`. */
export const garak: Converter = {
  type: TYPE,
  convert(file) {
    if (!/^\s*\{/.test(file.head()) || !file.head().includes('"entry_type"')) return undefined;
    const firstType = valueAt(firstRecord(file), 'entry_type');
    if (!/"entry_type":\s*"start_run setup"/.test(file.head()) && firstType !== 'init') return undefined;
    const { detections, headers } = readEntries(file);
    const setting = (name: string) => valueAt(headers.get('start_run setup'), name);
    const target = (part: string) =>
      asString(setting(`plugins.target_${part}`) ?? setting(`plugins.model_${part}`));
    const version = asString(valueAt(headers.get('init'), 'garak_version'));
    const systemPrompt = asString(setting('run.system_prompt'));
    const partial = !headers.has('completion') || undefined;
    const setup = toSetup({
      seed: setting('run.seed'),
      system_prompt: systemPrompt && fingerprint(systemPrompt),
    });
    return [
      toConvertedReport(TYPE, {
        model: target('name') ?? target('type'),
        created_at: asTimestamp(valueAt(headers.get('init'), 'start_time')),
        context: { model_source: target('type'), tools: version ? { garak: { version } } : undefined },
        ...collectMeasured(detections.map((detection) => measureDetection(detection, { partial, setup }))),
        warnings: partial ? ['The garak run did not finish, so its results are partial.'] : [],
      }),
    ];
  },
};

/** Converts the per-example files of lighteval and Every Eval Ever to plain rows of scores. Loaded on demand. */

import type { Sample } from '../../api-models/typescript/axios/models';
import type { SampleText } from '../core/sample-text';
import { FormatError } from '../parsing/error';
import { MAX_SCORES, tooManyScoresError } from '../parsing/limits';
import { readRecords } from '../parsing/records';
import { cellList } from '../parsing/table/cells';
import { parseParquet } from '../parsing/table/parquet';
import { parsePythonLiteral } from '../parsing/table/python-literal';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { toId } from '../shared/text';
import {
  asArray,
  asDecimal,
  asLabel,
  asObject,
  asString,
  type UnknownObject,
  valueAt,
} from '../shared/values';
import { createExampleKeys, scoreAttempts } from './example-scores';
import { unwrapList } from './example-text';
import { createResultFinder } from './readers/every-eval-ever';
import { identifyTask } from './readers/lighteval';
import { toSampleDetails } from './sample-details';
import { type Labels, SlicePicker } from './slices';

type ResultIds = Pick<Sample, 'task' | 'metric' | 'filter'>;

interface ExampleScore {
  id?: string;
  content?: unknown;
  value: unknown;
  labels?: Labels;
  text?: SampleText;
}

function toSamples(
  result: ResultIds,
  scores: readonly ExampleScore[],
  picker: SlicePicker,
  examples: number,
): Sample[] {
  const slicesOf = picker.pick(examples);
  const keyOf = createExampleKeys();
  const attempts = scores.map(({ value, labels, text, ...example }) => ({
    ...keyOf(example),
    ...text,
    slices: slicesOf(labels),
    value: typeof value === 'boolean' ? Number(value) : asDecimal(value),
  }));
  return scoreAttempts(result, attempts).samples;
}

/** lighteval renamed `example` to `doc.query` and `metrics` to `metric`. The columns of tokens are never decoded. */
const DETAIL_COLUMNS = ['doc', 'metric', 'example', 'choices', 'metrics'];
const TEXT_COLUMNS = ['model_response.text', 'predictions', 'gold', 'gold_index'];

function listAt(row: UnknownObject, name: string): unknown[] {
  const value = valueAt(row.doc, name) ?? row[name] ?? [];
  return cellList(value) ?? [value];
}

function readGolds(row: UnknownObject): unknown[] {
  const golds = listAt(row, 'gold_index').flatMap((index) => listAt(row, 'choices')[Number(index)] ?? []);
  return golds.length ? golds : listAt(row, 'gold');
}

function readLightevalText(row: UnknownObject, input: unknown): SampleText {
  // The predictions of a multiple-choice task are log probabilities.
  const replies = asArray(valueAt(row.model_response, 'text') ?? listAt(row, 'predictions')).filter(
    (reply) => typeof reply === 'string',
  );
  return toSampleDetails({ input, output: unwrapList(replies), target: unwrapList(readGolds(row)) });
}

function readEeeText(row: unknown): SampleText {
  const reply = asArray(valueAt(row, 'messages')).findLast(
    (message) => valueAt(message, 'role') === 'assistant',
  );
  return toSampleDetails({
    input: valueAt(row, 'input', 'raw'),
    output: unwrapList(valueAt(row, 'output', 'raw')) ?? valueAt(reply, 'content'),
    target: unwrapList(valueAt(row, 'input', 'reference')),
  });
}

/** The scores in a lighteval details file, for the task with this key. Its ids are positions, so content is the key. */
export function readLightevalDetails(bytes: Uint8Array, key: string, withText = false): Sample[] {
  const picker = new SlicePicker();
  const { columns, rows } = parseParquet(bytes, [...DETAIL_COLUMNS, ...(withText ? TEXT_COLUMNS : [])]);
  const scores = rows.flatMap(({ cells }) => {
    const row = Object.fromEntries(columns.map((name, index) => [name, cells[index]]));
    const given = row.metric ?? row.metrics;
    const metrics = asObject(typeof given === 'string' ? parsePythonLiteral(given) : given);
    const query = valueAt(row.doc, 'query') ?? row.example;
    if (!metrics || query === undefined)
      throw new FormatError("The file lacks lighteval's columns for the example and its metrics.");
    const content = [query, valueAt(row.doc, 'choices') ?? row.choices ?? null];
    const labels = picker.add(valueAt(row.doc, 'specific'), readGolds(row));
    const text = withText ? readLightevalText(row, query) : undefined;
    return Object.entries(metrics).map(([metric, value]) => ({ metric, content, value, labels, text }));
  });
  return [...groupBy(scores, ({ metric }) => metric)].flatMap(([metric, own]) =>
    toSamples({ ...identifyTask(key), metric: toId(metric) }, own, picker, own.length),
  );
}

/** The scores in an Every Eval Ever instance file. `record` is its aggregate record. */
export async function readEeeInstances(
  source: ByteStream,
  record: unknown,
  withText = false,
): Promise<Sample[]> {
  const picker = new SlicePicker();
  const findResult = createResultFinder(record);
  const scores: (ExampleScore & { result: ResultIds })[] = [];
  for await (const records of readRecords(source)) {
    for (const { value: row, place } of records) {
      const id = asLabel(valueAt(row, 'sample_id'));
      if (id === undefined || valueAt(row, 'evaluation_id') !== valueAt(record, 'evaluation_id'))
        throw new FormatError('The row has no sample_id, or has the evaluation_id of another record.', {
          place,
        });
      const result = findResult(row);
      const content = asString(valueAt(row, 'sample_hash'));
      if (!result) continue;
      const labels = picker.add(valueAt(row, 'metadata'), valueAt(row, 'input', 'reference'));
      const text = withText ? readEeeText(row) : undefined;
      scores.push({ result, id, content, value: valueAt(row, 'evaluation', 'score'), labels, text });
    }
    if (scores.length > MAX_SCORES) throw tooManyScoresError();
  }
  if (!scores.length)
    throw new FormatError('No row matches exactly one result. Give each row its evaluation_result_id.');
  return [...groupBy(scores, ({ result }) => result)].flatMap(([result, own]) =>
    toSamples(result, own, picker, new Set(own.map(({ id }) => id)).size),
  );
}

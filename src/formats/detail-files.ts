/** Converts the per-example files of lighteval and Every Eval Ever to plain rows of scores. Loaded on demand. */
import type { Sample } from '../../api-models/typescript/axios/models';
import { FormatError } from '../parsing/error';
import { MAX_SCORES, tooManyScoresError } from '../parsing/limits';
import { readRecords } from '../parsing/records';
import { parseParquet } from '../parsing/table/parquet';
import { parsePythonLiteral } from '../parsing/table/python-literal';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { toId } from '../shared/text';
import { asDecimal, asLabel, asObject, asString, valueAt } from '../shared/values';
import { createExampleKeys, scoreAttempts } from './example-scores';
import { createResultFinder } from './readers/every-eval-ever';
import { identifyTask } from './readers/lighteval';

type ResultIds = Pick<Sample, 'task' | 'metric' | 'filter'>;

interface ExampleScore {
  id?: string;
  content?: unknown;
  value: unknown;
}

function toSamples(result: ResultIds, scores: readonly ExampleScore[]): Sample[] {
  const keyOf = createExampleKeys();
  const attempts = scores.map(({ value, ...example }) => ({
    ...keyOf(example),
    value: typeof value === 'boolean' ? Number(value) : asDecimal(value),
  }));
  return scoreAttempts(result, attempts).samples;
}

/** lighteval renamed `example` to `doc.query` and `metrics` to `metric`. The columns of tokens are never decoded. */
const DETAIL_COLUMNS = ['doc', 'metric', 'example', 'choices', 'metrics'];

/** The scores in a lighteval details file, for the task with this key. Its ids are positions, so content is the key. */
export function readLightevalDetails(bytes: Uint8Array, key: string): Sample[] {
  const { columns, rows } = parseParquet(bytes, DETAIL_COLUMNS);
  const scores = rows.flatMap(({ cells }) => {
    const row = Object.fromEntries(columns.map((name, index) => [name, cells[index]]));
    const given = row.metric ?? row.metrics;
    const metrics = asObject(typeof given === 'string' ? parsePythonLiteral(given) : given);
    const query = valueAt(row.doc, 'query') ?? row.example;
    if (!metrics || query === undefined)
      throw new FormatError("The file lacks lighteval's columns for the example and its metrics.");
    const content = [query, valueAt(row.doc, 'choices') ?? row.choices ?? null];
    return Object.entries(metrics).map(([metric, value]) => ({ metric, content, value }));
  });
  return [...groupBy(scores, ({ metric }) => metric)].flatMap(([metric, own]) =>
    toSamples({ ...identifyTask(key), metric: toId(metric) }, own),
  );
}

/** The scores in an Every Eval Ever instance file. `record` is its aggregate record. */
export async function readEeeInstances(source: ByteStream, record: unknown): Promise<Sample[]> {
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
      if (result) scores.push({ result, id, content, value: valueAt(row, 'evaluation', 'score') });
    }
    if (scores.length > MAX_SCORES) throw tooManyScoresError();
  }
  if (!scores.length)
    throw new FormatError('No row matches exactly one result. Give each row its evaluation_result_id.');
  return [...groupBy(scores, ({ result }) => result)].flatMap(([result, own]) => toSamples(result, own));
}

import type { ReportResult } from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { toId } from '../../shared/text';
import {
  asArray,
  asBoolean,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  valueAt,
} from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, describeArguments, type RawScore, toDirection, toFilter } from '../scores';
import { compactSettings, fingerprint, toSetup } from '../setup';

/** The normal quantile of each usual confidence level. */
const Z_BY_LEVEL = new Map([
  [0.68, 0.994458],
  [0.8, 1.281552],
  [0.9, 1.644854],
  [0.95, 1.959964],
  [0.98, 2.326348],
  [0.99, 2.575829],
]);

/** The stated standard error, or else the larger of those that the interval and the standard deviation imply. */
function readStderr(uncertainty: unknown, n: number | undefined): number | undefined {
  const read = (...path: string[]) => asDecimal(valueAt(uncertainty, ...path));
  const bound = (name: string) => read('confidence_interval', name) ?? Number.NaN;
  const z = Z_BY_LEVEL.get(read('confidence_interval', 'confidence_level') ?? 0.95) ?? Number.NaN;
  const implied = [
    (bound('upper') - bound('lower')) / (2 * z),
    (read('standard_deviation') ?? 0) / Math.sqrt(n ?? 0),
  ].filter((stderr) => stderr > 0 && Number.isFinite(stderr));
  return read('standard_error', 'value') ?? (implied.length ? Math.max(...implied) : undefined);
}

const polarity = (entry: unknown) => valueAt(entry, 'metric_config', 'additional_details', 'polarity');

function readSetup(entry: unknown) {
  const [config, source] = [valueAt(entry, 'metric_config'), valueAt(entry, 'source_data')];
  const generation = valueAt(entry, 'generation_config', 'generation_args');
  const [repo, split] = ['hf_repo', 'hf_split'].map((field) => asString(valueAt(source, field)));
  const template = asString(valueAt(generation, 'prompt_template'));
  const attempts = asNonNegativeInteger(valueAt(generation, 'max_attempts')) ?? 1;
  const judges = asArray(valueAt(config, 'llm_scoring', 'judges')).flatMap(
    (judge) => asString(valueAt(judge, 'model_info', 'id')) ?? [],
  );
  return toSetup({
    dataset: repo && [repo, split].filter(Boolean).join(':'),
    metric_parameters: compactSettings(asObject(valueAt(config, 'metric_parameters')) ?? {}),
    task_args: generation === undefined ? undefined : attempts > 1 && { max_attempts: attempts },
    scale: asString(valueAt(config, 'metric_unit')),
    judge: judges.sort().join(', ') || undefined,
    prompt: template && fingerprint(template),
    temperature: asDecimal(valueAt(generation, 'temperature')),
    top_p: asDecimal(valueAt(generation, 'top_p')),
    max_tokens: asDecimal(valueAt(generation, 'max_tokens')),
  });
}

/** The size of the data set, and how many of its samples ran. For a local data set, converters write both as text. */
function readSampleCounts(source: unknown) {
  const details = valueAt(source, 'additional_details');
  const ids = asString(valueAt(details, 'sample_ids'))?.split(',') ?? asArray(valueAt(source, 'sample_ids'));
  const size = valueAt(source, 'samples_number') ?? valueAt(details, 'samples_number');
  return { size: asNonNegativeInteger(asDecimal(size)), used: ids.length || undefined };
}

function parseEvaluationResult(entry: unknown): RawScore {
  const config = valueAt(entry, 'metric_config');
  const details = valueAt(entry, 'score_details');
  const source = valueAt(entry, 'source_data');
  // The schema requires `lower_is_better`, so a converter that does not know it writes false.
  const isLowerBetter =
    polarity(entry) === 'unknown' ? undefined : asBoolean(valueAt(config, 'lower_is_better'));
  const isUnknown = valueAt(config, 'has_unknown_level') === true && valueAt(details, 'score') === -1;
  const { size, used } = readSampleCounts(source);
  const n = asNonNegativeInteger(valueAt(details, 'uncertainty', 'num_samples'));
  const resultId = asString(valueAt(entry, 'evaluation_result_id'));
  return {
    task: asLabel(valueAt(entry, 'evaluation_name')) ?? '',
    metric: asString(valueAt(config, 'metric_id')) ?? asString(valueAt(config, 'metric_name')) ?? 'score',
    filter: toFilter(describeArguments(valueAt(config, 'metric_parameters'))),
    value: isUnknown ? 'unknown' : valueAt(details, 'score'),
    stderr: readStderr(valueAt(details, 'uncertainty'), n),
    n: n ?? used,
    partial: size !== undefined && (used ?? n ?? size) < size,
    direction: toDirection(isLowerBetter === undefined ? undefined : !isLowerBetter),
    setup: readSetup(entry),
    qualifiers: [
      ...['hf_split', 'dataset_name'].map((field) => valueAt(source, field)),
      ...['metric_name', 'evaluation_description'].map((field) => valueAt(config, field)),
      // A result's id may start with the model and the time, so it is the last resort.
      resultId?.split(/[/#]/).at(-1),
      resultId,
    ].map(asString),
    taskInfo: { dataset_path: asString(valueAt(source, 'hf_repo')) },
  };
}

function read(document: unknown): Reading {
  const entries = asArray(valueAt(document, 'evaluation_results'));
  const model = asString(valueAt(document, 'model_info', 'id'));
  // `retrieved_timestamp` is when the record was created, which may be years after the run.
  const dates = [document, ...entries].map((part) => valueAt(part, 'evaluation_timestamp'));
  // Converters give this polarity to measures of spread.
  const scores = entries.filter((entry) => polarity(entry) !== 'not_applicable');
  return {
    model,
    context: { model_name: model },
    ...collectResults(scores.map(parseEvaluationResult), { dates }),
  };
}

/** Returns a function that finds the result of an instance row: by its id, or else by its task if that has only one. */
export function createResultFinder(record: unknown): (row: unknown) => ReportResult | undefined {
  const byTask = groupBy(read(record).results, ({ task }) => task);
  const sole = (results: ReportResult[] = []) => (results.length === 1 ? results[0] : undefined);
  const byId = new Map(
    asArray(valueAt(record, 'evaluation_results')).map((entry) => {
      const { task, metric, filter = '', value } = parseEvaluationResult(entry);
      const matches = byTask
        .get(toId(task))
        ?.filter(
          (result) =>
            result.metric === toId(metric) &&
            (!filter || `${result.filter} `.startsWith(`${filter} `)) &&
            result.value === asDecimal(value),
        );
      return [valueAt(entry, 'evaluation_result_id'), sole(matches)];
    }),
  );
  return (row) => {
    const id = asString(valueAt(row, 'evaluation_result_id'));
    return id ? byId.get(id) : sole(byTask.get(toId(asLabel(valueAt(row, 'evaluation_name')) ?? '')));
  };
}

/** An aggregate record of Every Eval Ever. */
export const everyEvalEver: Format = {
  type: 'every-eval-ever',
  matches: (document) =>
    valueAt(document, 'schema_version') !== undefined &&
    Array.isArray(valueAt(document, 'evaluation_results')),
  read,
};

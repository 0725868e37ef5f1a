import {
  asArray,
  asBoolean,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asString,
  valueAt,
} from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore, toDirection } from '../scores';

function parseEvaluationResult(entry: unknown): RawScore {
  const config = valueAt(entry, 'metric_config');
  const details = valueAt(entry, 'score_details');
  const isLowerBetter = asBoolean(valueAt(config, 'lower_is_better'));
  const isUnknown = valueAt(config, 'has_unknown_level') === true && valueAt(details, 'score') === -1;
  return {
    task: asLabel(valueAt(entry, 'evaluation_name')) ?? '',
    metric: asString(valueAt(config, 'metric_id')) ?? asString(valueAt(config, 'metric_name')) ?? 'score',
    value: isUnknown ? 'unknown' : valueAt(details, 'score'),
    stderr: asDecimal(valueAt(details, 'uncertainty', 'standard_error', 'value')),
    n: asNonNegativeInteger(valueAt(details, 'uncertainty', 'num_samples')),
    direction: toDirection(isLowerBetter === undefined ? undefined : !isLowerBetter),
    qualifiers: [valueAt(entry, 'evaluation_result_id'), valueAt(config, 'evaluation_description')].map(
      asString,
    ),
    taskInfo: { dataset_path: asString(valueAt(entry, 'source_data', 'hf_repo')) },
  };
}

function read(document: unknown): Reading {
  const entries = asArray(valueAt(document, 'evaluation_results'));
  const model = asString(valueAt(document, 'model_info', 'id'));
  // `retrieved_timestamp` is when the record was created, which may be years after the run.
  const dates = [document, ...entries].map((part) => valueAt(part, 'evaluation_timestamp'));
  return {
    model,
    context: { model_name: model },
    ...collectResults(entries.map(parseEvaluationResult), { dates }),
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

import { asDecimal, asFlag, asLabel, asList, asText, asWhole, at } from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore, toDirection } from '../scores';

function parseEvaluationResult(entry: unknown): RawScore {
  const config = at(entry, 'metric_config');
  const details = at(entry, 'score_details');
  const isLowerBetter = asFlag(at(config, 'lower_is_better'));
  const isUnknown = at(config, 'has_unknown_level') === true && at(details, 'score') === -1;
  return {
    task: asLabel(at(entry, 'evaluation_name')) ?? '',
    metric: asText(at(config, 'metric_id')) ?? asText(at(config, 'metric_name')) ?? 'score',
    value: isUnknown ? 'unknown' : at(details, 'score'),
    stderr: asDecimal(at(details, 'uncertainty', 'standard_error', 'value')),
    n: asWhole(at(details, 'uncertainty', 'num_samples')),
    direction: toDirection(isLowerBetter === undefined ? undefined : !isLowerBetter),
    qualifiers: [at(entry, 'evaluation_result_id'), at(config, 'evaluation_description')].map(asText),
    taskInfo: { dataset_path: asText(at(entry, 'source_data', 'hf_repo')) },
  };
}

function read(document: unknown): Reading {
  const entries = asList(at(document, 'evaluation_results'));
  const model = asText(at(document, 'model_info', 'id'));
  // `retrieved_timestamp` is when the record was created, which may be years after the run.
  const dates = [document, ...entries].map((part) => at(part, 'evaluation_timestamp'));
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
    at(document, 'schema_version') !== undefined && Array.isArray(at(document, 'evaluation_results')),
  read,
};

import { FormatError } from '../../parsing/error';
import { quote } from '../../shared/text';
import {
  asArray,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  isObject,
  valueAt,
} from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore } from '../scores';

const DISPERSION_METRICS = new Set(['stderr', 'bootstrap_stderr', 'bootstrap_std', 'std', 'var']);
/** `stderr` is the standard error of the mean score, so it applies only to these metrics. */
const MEAN_METRICS = new Set(['accuracy', 'mean']);

function readCoverage(log: unknown) {
  // The totals count each example once per epoch.
  const epochs = asNonNegativeInteger(valueAt(log, 'eval', 'config', 'epochs')) || 1;
  const total = asNonNegativeInteger(valueAt(log, 'results', 'total_samples'));
  const completed = asNonNegativeInteger(valueAt(log, 'results', 'completed_samples'));
  const original = asNonNegativeInteger(valueAt(log, 'eval', 'dataset', 'samples'));
  const n = completed === undefined ? undefined : Math.floor(completed / epochs);
  const isLimited =
    n === undefined || original === undefined ? !!valueAt(log, 'eval', 'config', 'limit') : n < original;
  return { epochs, original, n, isIncomplete: isLimited || (completed ?? 0) < (total ?? 0) };
}

function listScorers(results: unknown): unknown[] {
  // Version 1 logs have a single scorer.
  const single = { name: valueAt(results, 'scorer', 'name'), metrics: valueAt(results, 'metrics') };
  return asArray(valueAt(results, 'scores') ?? [single]);
}

function read(log: unknown): Reading {
  const spec = valueAt(log, 'eval');
  const task = asString(valueAt(spec, 'task'));
  if (!task) throw new FormatError('The Inspect log has no eval.task. Regenerate the log.');
  const status = asString(valueAt(log, 'status'))?.trim().toLowerCase() ?? 'unknown';
  const { epochs, original, n, isIncomplete } = readCoverage(log);
  const taskInfo = {
    dataset_path: asString(valueAt(spec, 'dataset', 'name')),
    repeats: epochs,
    n_samples: { original, effective: n },
    version: asLabel(valueAt(spec, 'task_version')),
  };
  const scores = listScorers(valueAt(log, 'results')).flatMap((scorer) => {
    const metrics = asObject(valueAt(scorer, 'metrics')) ?? {};
    const stderr = asDecimal(
      valueAt(metrics.stderr ?? metrics.bootstrap_stderr ?? metrics.bootstrap_std, 'value'),
    );
    return Object.keys(metrics)
      .filter((metric) => !DISPERSION_METRICS.has(metric))
      .map(
        (metric): RawScore => ({
          task,
          metric,
          filter: asString(valueAt(scorer, 'name')),
          value: valueAt(metrics, metric, 'value'),
          stderr: MEAN_METRICS.has(metric) ? stderr : undefined,
          n,
          partial: isIncomplete || status !== 'success',
          qualifiers: [asString(valueAt(scorer, 'scorer')), asString(valueAt(scorer, 'reducer'))],
          taskInfo,
        }),
      );
  });

  const model_name = asString(valueAt(spec, 'model'));
  const parts = model_name?.split('/') ?? [];
  const version = asLabel(valueAt(spec, 'packages', 'inspect_ai'));
  const { warnings, ...collected } = collectResults(scores, { dates: [valueAt(spec, 'created')] });
  const unfinished = `The run's status is ${quote(status)}, so its scores are marked as partial.`;
  return {
    // Drop the provider prefix: `hf/acme/chat-7b` becomes `acme/chat-7b`.
    model: parts.length === 3 && asString(parts[1]) ? parts.slice(1).join('/') : model_name,
    context: {
      model_name,
      model_source: parts.length > 1 ? asString(parts[0]) : undefined,
      tools: version ? { inspect_ai: { version } } : undefined,
    },
    ...collected,
    warnings: status === 'success' ? warnings : [unfinished, ...warnings],
  };
}

/** An Inspect AI log in JSON format. */
export const inspect: Format = {
  type: 'inspect',
  matches: (document) => isObject(valueAt(document, 'eval')) && valueAt(document, 'status') !== undefined,
  trim(document) {
    const { samples, reductions, results, ...log } = asObject(document) ?? {};
    const { sample_reductions, ...summary } = asObject(results) ?? {};
    return { ...log, results: summary };
  },
  read,
};

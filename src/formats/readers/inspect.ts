import { FormatError } from '../../parsing/error';
import { quote } from '../../shared/text';
import { asDecimal, asFields, asLabel, asList, asText, asWhole, at, isFields } from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore } from '../scores';

const DISPERSION_METRICS = new Set(['stderr', 'bootstrap_stderr', 'bootstrap_std', 'std', 'var']);
/** `stderr` is the standard error of the mean score, so it applies only to these metrics. */
const MEAN_METRICS = new Set(['accuracy', 'mean']);

function readCoverage(log: unknown) {
  // The totals count each example once per epoch.
  const epochs = asWhole(at(log, 'eval', 'config', 'epochs')) || 1;
  const total = asWhole(at(log, 'results', 'total_samples'));
  const completed = asWhole(at(log, 'results', 'completed_samples'));
  const original = asWhole(at(log, 'eval', 'dataset', 'samples'));
  const n = completed === undefined ? undefined : Math.floor(completed / epochs);
  const isLimited =
    n === undefined || original === undefined ? !!at(log, 'eval', 'config', 'limit') : n < original;
  return { epochs, original, n, isIncomplete: isLimited || (completed ?? 0) < (total ?? 0) };
}

function listScorers(results: unknown): unknown[] {
  // Version 1 logs have a single scorer.
  const single = { name: at(results, 'scorer', 'name'), metrics: at(results, 'metrics') };
  return asList(at(results, 'scores') ?? [single]);
}

function read(log: unknown): Reading {
  const spec = at(log, 'eval');
  const task = asText(at(spec, 'task'));
  if (!task) throw new FormatError('The Inspect log has no eval.task. Regenerate the log.');
  const status = asText(at(log, 'status'))?.trim().toLowerCase() ?? 'unknown';
  const { epochs, original, n, isIncomplete } = readCoverage(log);
  const taskInfo = {
    dataset_path: asText(at(spec, 'dataset', 'name')),
    repeats: epochs,
    n_samples: { original, effective: n },
    version: asLabel(at(spec, 'task_version')),
  };
  const scores = listScorers(at(log, 'results')).flatMap((scorer) => {
    const metrics = asFields(at(scorer, 'metrics')) ?? {};
    const stderr = asDecimal(
      at(metrics.stderr ?? metrics.bootstrap_stderr ?? metrics.bootstrap_std, 'value'),
    );
    return Object.keys(metrics)
      .filter((metric) => !DISPERSION_METRICS.has(metric))
      .map(
        (metric): RawScore => ({
          task,
          metric,
          filter: asText(at(scorer, 'name')),
          value: at(metrics, metric, 'value'),
          stderr: MEAN_METRICS.has(metric) ? stderr : undefined,
          n,
          partial: isIncomplete || status !== 'success',
          qualifiers: [asText(at(scorer, 'scorer')), asText(at(scorer, 'reducer'))],
          taskInfo,
        }),
      );
  });

  const model_name = asText(at(spec, 'model'));
  const parts = model_name?.split('/') ?? [];
  const version = asLabel(at(spec, 'packages', 'inspect_ai'));
  const { warnings, ...collected } = collectResults(scores, { dates: [at(spec, 'created')] });
  const unfinished = `The run's status is ${quote(status)}, so its scores are marked as partial.`;
  return {
    // Drop the provider prefix: `hf/acme/chat-7b` becomes `acme/chat-7b`.
    model: parts.length === 3 && asText(parts[1]) ? parts.slice(1).join('/') : model_name,
    context: {
      model_name,
      model_source: parts.length > 1 ? asText(parts[0]) : undefined,
      tools: version ? { inspect_ai: { version } } : undefined,
    },
    ...collected,
    warnings: status === 'success' ? warnings : [unfinished, ...warnings],
  };
}

/** An Inspect AI log in JSON format. */
export const inspect: Format = {
  type: 'inspect',
  matches: (document) => isFields(at(document, 'eval')) && at(document, 'status') !== undefined,
  trim(document) {
    const { samples, reductions, results, ...log } = asFields(document) ?? {};
    const { sample_reductions, ...summary } = asFields(results) ?? {};
    return { ...log, results: summary };
  },
  read,
};

import { ReportInput } from '../../../../api-models/typescript/validators/first-error.js';
import { FormatError } from '../../../parsing/error';
import { quote } from '../../../shared/text';
import {
  asArray,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  isObject,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import type { Format, Reading } from '../../format';
import { collectResults, type RawScore } from '../../scores';
import { SlicePicker } from '../../slices';
import { readInlineSamples } from './attempts';
import { countExamples, readCoverage } from './coverage';
import { claimEvalSets } from './eval-set';
import { listLabelKeys, readExamples, type ScoreCount } from './examples';
import { type LogScore, listScores } from './metrics';
import { readScoreSetup, readTaskSetup } from './setup';
import { createTextReader } from './text';

/** Adds what was found in the samples to a log's header. The report id ignores it. */
export const withSampleFacts = (log: unknown, facts: UnknownObject): UnknownObject => ({
  ...asObject(log),
  sample_facts: { ...asObject(valueAt(log, 'sample_facts')), ...facts },
});

export const withCounts = (log: unknown, counts: ScoreCount[]) =>
  counts.length ? withSampleFacts(log, { counts }) : log;

function findCount(log: unknown, { metric, filter }: LogScore) {
  const count = asArray(valueAt(log, 'sample_facts', 'counts')).find(
    (other) => valueAt(other, 'metric') === metric && valueAt(other, 'filter') === filter,
  );
  if (!count) return undefined;
  const ungraded = asNonNegativeInteger(valueAt(count, 'ungraded')) || undefined;
  return { n: asNonNegativeInteger(valueAt(count, 'n')), ungraded };
}

function readTrials(log: unknown): Pick<Reading, 'trials' | 'hasOptionalTrials' | 'samples'> {
  const input: unknown = { results: [], trials: valueAt(log, 'sample_facts', 'trials') };
  if (!ReportInput(input))
    throw new FormatError('sample_facts.trials is invalid. Upload the source exactly as EvalGuard wrote it.');
  // The empty list stops per-example scores from being derived from the trials.
  return input.trials ? { trials: input.trials, hasOptionalTrials: true, samples: [] } : {};
}

function read(log: unknown): Reading {
  const spec = valueAt(log, 'eval');
  const task = asString(valueAt(spec, 'task'));
  if (!task) throw new FormatError('The Inspect log has no eval.task. Regenerate the log.');
  const coverage = readCoverage(log);
  const { status, epochs, original, completed } = coverage;
  const taskInfo = {
    dataset_path: asString(valueAt(spec, 'dataset', 'name')),
    repeats: epochs,
    n_samples: { original, effective: completed },
    version: asLabel(valueAt(spec, 'task_version')),
    setup: readTaskSetup(log, original),
  };
  const scores = listScores(log).map(
    (score): RawScore => ({
      task,
      metric: score.metric,
      filter: score.filter,
      value: score.value,
      ...countExamples(score, coverage),
      ...findCount(log, score),
      partial: coverage.isPartial,
      setup: readScoreSetup(log, score),
      taskInfo,
    }),
  );

  const model_name = asString(valueAt(spec, 'model'));
  const parts = model_name?.split('/') ?? [];
  const version = asLabel(valueAt(spec, 'packages', 'inspect_ai'));
  const date = valueAt(spec, 'created') ?? valueAt(log, 'stats', 'started_at');
  const { warnings, ...collected } = collectResults(scores, { dates: [date] });
  if (status !== 'success')
    warnings.unshift(`The run's status is ${quote(status)}, so its scores are marked as partial.`);
  if (taskInfo.setup?.invalidated)
    warnings.unshift(
      'The log has invalidated samples, so no gate can use its scores. Run `inspect eval-retry`.',
    );
  return {
    // Drop the provider prefix: `hf/acme/chat-7b` becomes `acme/chat-7b`.
    model: parts.length === 3 && asString(parts[1]) ? parts.slice(1).join('/') : model_name,
    context: {
      model_name,
      model_source: parts.length > 1 ? asString(parts[0]) : undefined,
      tools: version ? { inspect_ai: { version } } : undefined,
    },
    ...collected,
    ...readTrials(log),
    warnings,
  };
}

/** A log without its samples. */
export function headerOf(document: unknown): UnknownObject {
  const { samples, reductions, results, ...log } = asObject(document) ?? {};
  const { sample_reductions, ...summary } = asObject(results) ?? {};
  return { ...log, results: summary };
}

const readInlineExamples = (log: unknown, picker?: SlicePicker) =>
  readExamples(log, readInlineSamples(log, listLabelKeys(log), picker));

/** An Inspect AI log in JSON format. `converter.ts` reads `.eval` logs and large JSON logs. */
export const inspect: Format = {
  type: 'inspect',
  matches: (document) => isObject(valueAt(document, 'eval')) && valueAt(document, 'status') !== undefined,
  trim: (document) => withCounts(headerOf(document), readInlineExamples(document).counts),
  identity(document) {
    const { sample_facts, ...header } = asObject(document) ?? {};
    return sample_facts === undefined ? undefined : header;
  },
  read,
  readDetails(untrimmed) {
    const { samples } = readInlineExamples(untrimmed, new SlicePicker());
    return samples ? { samples } : {};
  },
  readText: (log) =>
    createTextReader((visit) => {
      for (const sample of asArray(valueAt(log, 'samples'))) visit(sample, () => sample);
    }),
  claim: claimEvalSets,
};

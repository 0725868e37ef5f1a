import {
  Direction,
  type ReportContext,
  type ReportResult,
  type UnscoredResult,
} from '../../../../api-models/typescript/axios/models';
import { resultLabel } from '../../../core/results';
import { quote } from '../../../shared/text';
import {
  asBoolean,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asNumber,
  asObject,
  asString,
  asTimestamp,
  isObject,
  isObjectOfObjects,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import type { Format, Reading } from '../../format';
import { findTimestamp, readNameDate, withNameDate, withoutNameDate } from '../../name-date';
import { isNonSampleJson } from '../../other-kinds';
import { isFailedScore, listUnscored } from '../../unscored';
import { nonNumericWarning } from '../../warnings';
import { parseArguments } from './arguments';
import { readInlineSamples, readInlineText } from './inline-samples';
import { countLengths, isScoreKey, isUnrunLength, readForkCount, readStderr } from './rows';
import { findMetricConfig, readResultSetup } from './setup';
import { readTasks, totalCount } from './tasks';

// lm-eval generates eight random characters when it cannot determine the model name.
const GENERATED_NAME = /^[a-z0-9]{8}$/;
const MODEL_ARGUMENTS = ['peft', 'delta', 'pretrained', 'model', 'path', 'engine'];

/** Users of the Python API often save only the `results` map. */
const isBareTable = (document: unknown) =>
  isObjectOfObjects(document) &&
  Object.values(document).some((row) =>
    Object.entries(row).some(([key, value]) => /,|_stderr$/.test(key) && typeof value === 'number'),
  );

function findModelName(run: unknown, args: UnknownObject | undefined): string | undefined {
  const named = asString(valueAt(run, 'model_name'));
  if (named && !GENERATED_NAME.test(named)) return named;
  const backend = asString(valueAt(run, 'config', 'model'));
  return (
    MODEL_ARGUMENTS.map((key) => asString(valueAt(args, key))).find(Boolean) ??
    (backend?.includes('/') ? backend : undefined)
  );
}

function readContext(run: unknown): ReportContext {
  const given = valueAt(run, 'config', 'model_args');
  const args = parseArguments(given);
  const tools = ['lm_eval', 'transformers'].flatMap((tool) => {
    const version = asLabel(valueAt(run, `${tool}_version`));
    // If the version lookup failed, this field contains "N/A" or an error message.
    return version && /^v?\d\S*$/.test(version) ? [[tool, { version }] as const] : [];
  });
  const plain = Object.entries(args ?? {}).map(
    ([key, value]) => `${key}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return {
    model_name: findModelName(run, args),
    model_source: asString(valueAt(run, 'model_source')) ?? asString(valueAt(run, 'config', 'model')),
    git_hash: asString(valueAt(run, 'git_hash')),
    date: asNumber(valueAt(run, 'date')),
    execution: args && { model_args_plain: asString(given) ?? plain.join(','), model_args_dict: args },
    tools: tools.length ? Object.fromEntries(tools) : undefined,
  };
}

function readDirection(run: unknown, task: string, metric: string): Direction | undefined {
  // lm-eval wrongly registers this error rate as higher-is-better.
  if (metric === 'ter') return Direction.LowerIsBetter;
  const listed = findMetricConfig(run, task, metric);
  const higher =
    asBoolean(valueAt(run, 'higher_is_better', task, metric)) ??
    asBoolean(valueAt(listed, 'higher_is_better'));
  return higher === undefined ? undefined : higher ? Direction.HigherIsBetter : Direction.LowerIsBetter;
}

/** lmms-eval writes its date as `20260131_120000`. */
const readDate = (run: unknown) =>
  asTimestamp(valueAt(run, 'date')) ?? findTimestamp(asString(valueAt(run, 'date')) ?? '');

function read(document: unknown): Reading {
  const wrapped = valueAt(document, 'results');
  const run = isObjectOfObjects(wrapped) ? document : undefined;
  const rows = { ...asObject(valueAt(run, 'groups')), ...asObject(run ? wrapped : document) };
  const tasks = readTasks(run, Object.keys(rows));
  const results: ReportResult[] = [];
  const skipped: string[] = [];
  const failed: UnscoredResult[] = [];

  for (const {
    task: { task_ref: task, n_samples },
    leaves,
    isPartial,
  } of tasks) {
    const row = asObject(valueAt(rows, task)) ?? {};
    for (const [key, given] of Object.entries(row)) {
      const [metric = '', ...filterParts] = key.split(',');
      if (!isScoreKey(key)) continue;
      const filter = asString(filterParts.join(',').replace(/^none$/, ''));
      // A group's mean includes the placeholders of its tasks.
      const isPlaceholder =
        metric === 'bypass' ||
        [given, ...leaves.map(({ task_ref }) => valueAt(rows, task_ref, key))].some((score) =>
          isUnrunLength(metric, score),
        );
      const value = isPlaceholder ? undefined : asDecimal(given);
      if (value === undefined) {
        const found = isPlaceholder
          ? 'a placeholder'
          : typeof given === 'string'
            ? quote(given)
            : 'not a number';
        skipped.push(`${resultLabel({ task, metric, filter })} is ${found}`);
        if (!isPlaceholder && isFailedScore(given)) failed.push({ task, metric, filter });
        continue;
      }
      // A group's score covers only the tasks that have its metric and filter.
      const scoredLeaves = leaves.filter(
        ({ task_ref }) => !valueAt(rows, task_ref) || valueAt(rows, task_ref, key) !== undefined,
      );
      const total =
        readForkCount(row, metric) ??
        asNonNegativeInteger(valueAt(run, 'n-samples', task, 'effective')) ??
        asNonNegativeInteger(valueAt(row, 'sample_count', key)) ??
        (scoredLeaves.length ? totalCount(scoredLeaves, 'effective') : n_samples?.effective);
      const n = /^\d+$/.test(metric) && countLengths(row) > 1 ? undefined : total;
      results.push({
        task,
        metric,
        filter,
        value,
        stderr: readStderr(row, key, value, n),
        n,
        partial: isPartial || undefined,
        direction: readDirection(run, task, metric),
        setup: readResultSetup(run, task, metric, filterParts.join(',')),
      });
    }
  }

  const context = run ? readContext(run) : undefined;
  const named = asString(valueAt(run, 'model_name'));
  const nameWarnings =
    named && named !== context?.model_name
      ? [
          `Ignored model_name ${quote(named)} because it looks like a random name generated by lm-eval. If it is the real name, specify the model explicitly.`,
        ]
      : [];
  return {
    model: context?.model_name,
    created_at: readDate(run) ?? readNameDate(run),
    context,
    tasks: tasks.map(({ task }) => task),
    results,
    unscored: listUnscored(failed, results),
    warnings: [...nonNumericWarning(skipped), ...nameWarnings],
  };
}

/** EleutherAI lm-evaluation-harness results, 0.3 and later. Forks mix versions, so detection uses only the shape. */
export const lmEval: Format = {
  type: 'lm-eval',
  matches: (document) => isObjectOfObjects(valueAt(document, 'results')) || isBareTable(document),
  trim(document, name) {
    if (!isObject(document) || !isObjectOfObjects(document.results)) return document;
    const { samples, ...rest } = document;
    return readDate(rest) ? rest : withNameDate(rest, name);
  },
  identity: withoutNameDate,
  read,
  readDetails: readInlineSamples,
  readText: readInlineText,
  // lm-eval writes to `<output path>/<namespace>__<name>/`.
  isOutputFolder: (name) => name.includes('__'),
  // The only JSON files that lm-eval writes are results and samples.
  isResultFile: isNonSampleJson,
};

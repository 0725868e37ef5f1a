import {
  Direction,
  type ReportContext,
  type ReportResult,
  type ReportTask,
} from '../../../../api-models/typescript/axios/models';
import { resultLabel } from '../../../core/results';
import { quote } from '../../../shared/text';
import {
  asArray,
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
import { isNonSampleJson } from '../../other-kinds';
import { nonNumericWarning } from '../../warnings';

const NON_METRIC_KEYS = new Set(['alias', 'name', 'sample_len', 'sample_count', 'samples', ' ']);
// lm-eval generates eight random characters when it cannot determine the model name.
const GENERATED_NAME = /^[a-z0-9]{8}$/;
const MODEL_ARGUMENTS = ['peft', 'delta', 'pretrained', 'model', 'path', 'engine'];

/** Users of the Python API often save only the `results` map. */
const isBareTable = (document: unknown) =>
  isObjectOfObjects(document) &&
  Object.values(document).some((row) =>
    Object.entries(row).some(([key, value]) => /,|_stderr$/.test(key) && typeof value === 'number'),
  );

function parseModelArguments(given: unknown): UnknownObject | undefined {
  if (typeof given !== 'string') return asObject(given);
  try {
    return asObject(JSON.parse(given));
  } catch {
    const pairs = given.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
    return Object.fromEntries(
      pairs.flatMap(([key, ...rest]) => (key && rest.length ? [[key, rest.join('=')]] : [])),
    );
  }
}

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
  const args = parseModelArguments(given);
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

function readTaskInfo(run: unknown, id: string): ReportTask {
  const config = valueAt(run, 'configs', id);
  const counts = asObject(valueAt(run, 'n-samples', id));
  const subtasks = asArray(valueAt(run, 'group_subtasks', id)).flatMap((member) => asString(member) ?? []);
  return {
    task_ref: id,
    dataset_path: asString(valueAt(config, 'dataset_path')),
    dataset_name: asString(valueAt(config, 'dataset_name')),
    output_type: asString(valueAt(config, 'output_type')),
    repeats: asNonNegativeInteger(valueAt(config, 'repeats')),
    should_decontaminate: asBoolean(valueAt(config, 'should_decontaminate')),
    unsafe_code: asBoolean(valueAt(config, 'unsafe_code')),
    n_shot:
      asNonNegativeInteger(valueAt(run, 'n-shot', id)) ??
      asNonNegativeInteger(valueAt(config, 'num_fewshot')) ??
      asNonNegativeInteger(valueAt(run, 'config', 'num_fewshot')),
    n_samples: counts && {
      original: asNonNegativeInteger(counts.original),
      effective: asNonNegativeInteger(counts.effective),
    },
    version: asLabel(valueAt(run, 'versions', id)),
    metadata: asObject(valueAt(config, 'metadata')),
    subtasks: subtasks.length ? subtasks : undefined,
  };
}

/** Returns a function that checks whether a task ran on only some examples. A group is partial if any subtask is. */
function createPartialCheck(run: unknown, tasks: ReportTask[]): (id: string) => boolean {
  // Some forks write one limit per task.
  const isLimited = [valueAt(run, 'config', 'limit')].flat().some(Boolean);
  const byId = new Map(tasks.map((task) => [task.task_ref, task]));
  return (id) => {
    // Iterating over a growing set visits each member once, even if the groups form a cycle.
    const members = new Set([id]);
    for (const member of members) {
      const { n_samples: { original, effective } = {}, subtasks } =
        byId.get(member) ?? readTaskInfo(run, member);
      if (subtasks) for (const subtask of subtasks) members.add(subtask);
      else if (original === undefined || effective === undefined ? isLimited : effective < original)
        return true;
    }
    return false;
  };
}

function readDirection(run: unknown, task: string, metric: string): Direction | undefined {
  // lm-eval wrongly registers this error rate as higher-is-better.
  if (metric === 'ter') return Direction.LowerIsBetter;
  const listed = asArray(valueAt(run, 'configs', task, 'metric_list')).find(
    (entry) => valueAt(entry, 'metric') === metric,
  );
  const higher =
    asBoolean(valueAt(run, 'higher_is_better', task, metric)) ??
    asBoolean(valueAt(listed, 'higher_is_better'));
  return higher === undefined ? undefined : higher ? Direction.HigherIsBetter : Direction.LowerIsBetter;
}

function read(document: unknown): Reading {
  const wrapped = valueAt(document, 'results');
  const run = isObjectOfObjects(wrapped) ? document : undefined;
  const rows = { ...asObject(valueAt(run, 'groups')), ...asObject(run ? wrapped : document) };
  const tasks = Object.keys(rows).map((id) => readTaskInfo(run, id));
  const isPartial = createPartialCheck(run, tasks);
  const results: ReportResult[] = [];
  const skipped: string[] = [];

  for (const { task_ref: task, n_samples } of tasks) {
    const row = asObject(valueAt(rows, task)) ?? {};
    const partial = isPartial(task) || undefined;
    for (const [key, given] of Object.entries(row)) {
      const [metric = '', ...filterParts] = key.split(',');
      if (NON_METRIC_KEYS.has(key) || metric.endsWith('_stderr')) continue;
      const filter = asString(filterParts.join(',').replace(/^none$/, ''));
      const value = metric === 'bypass' ? undefined : asDecimal(given);
      if (value === undefined) {
        const found =
          metric === 'bypass' ? 'a placeholder' : typeof given === 'string' ? quote(given) : 'not a number';
        skipped.push(`${resultLabel({ task, metric, filter })} is ${found}`);
        continue;
      }
      const stderr = asDecimal(valueAt(row, `${metric}_stderr${key.slice(metric.length)}`));
      const n = n_samples?.effective ?? asNonNegativeInteger(valueAt(row, 'sample_count', key));
      results.push({
        task,
        metric,
        filter,
        value,
        stderr,
        n,
        partial,
        direction: readDirection(run, task, metric),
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
    created_at: asTimestamp(valueAt(run, 'date')),
    context,
    tasks,
    results,
    warnings: [...nonNumericWarning(skipped), ...nameWarnings],
  };
}

/** EleutherAI lm-evaluation-harness results, 0.3 and later. Forks mix versions, so detection uses only the shape. */
export const lmEval: Format = {
  type: 'lm-eval',
  matches: (document) => isObjectOfObjects(valueAt(document, 'results')) || isBareTable(document),
  trim(document) {
    if (!isObject(document) || !isObjectOfObjects(document.results)) return document;
    const { samples, ...rest } = document;
    return rest;
  },
  read,
  // lm-eval writes to `<output path>/<namespace>__<name>/`.
  isOutputFolder: (name) => name.includes('__'),
  // The only JSON files that lm-eval writes are results and samples.
  isResultFile: isNonSampleJson,
};

import { toId } from '../../shared/text';
import {
  asArray,
  asBoolean,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  isObjectOfObjects,
  valueAt,
} from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore, toDirection } from '../scores';

const KEY = /^(?:([^|]*)\|)?([^|]+)\|(\d+)$/;
const AVERAGE = ':_average';

function parseTaskKey(document: unknown, key: string) {
  const [, suite, task = key, shots] = KEY.exec(key) ?? [];
  const config =
    valueAt(document, 'config_tasks', key) ?? valueAt(document, 'config_tasks', key.replace(/\|\d+$/, ''));
  // `effective_num_docs` is -1 when unknown, and ignores `max_samples`.
  const size = asNonNegativeInteger(valueAt(config, 'effective_num_docs'));
  const limit = asNonNegativeInteger(valueAt(document, 'config_general', 'max_samples')) || undefined;
  const n = size && Math.min(size, limit ?? size);
  const partial = limit !== undefined && (size === undefined || limit < size);
  const averageKey = key.replace(/(?::[^|]*)?(?=\|\d+$)/, AVERAGE);
  return { key, suite, task, shots, config, size, n, partial, averageKey };
}

function isHigherBetter(config: unknown, metric: string): boolean | undefined {
  const entry = asArray(valueAt(config, 'metrics') ?? valueAt(config, 'metric')).find((entry) =>
    [valueAt(entry, 'metric_name')].flat().includes(metric),
  );
  return (
    asBoolean(valueAt(entry, 'higher_is_better')) ?? asBoolean(valueAt(entry, 'higher_is_better', metric))
  );
}

function read(document: unknown): Reading {
  // `all` is a mean over unrelated tasks.
  const keys = Object.keys(asObject(valueAt(document, 'results')) ?? {}).filter((key) => key !== 'all');
  const tasks = keys.map((key) => parseTaskKey(document, key));
  const membersByAverage = new Map<string, typeof tasks>();
  for (const task of tasks.filter(({ key, averageKey }) => key !== averageKey)) {
    const members = membersByAverage.get(task.averageKey) ?? [];
    members.push(task);
    membersByAverage.set(task.averageKey, members);
  }

  const scores = tasks.flatMap(({ key, suite, task, shots, config, size, n, partial }) => {
    const row = asObject(valueAt(document, 'results', key)) ?? {};
    const members = membersByAverage.get(key);
    const taskInfo = {
      dataset_path: asString(valueAt(config, 'hf_repo')),
      dataset_name: asString(valueAt(config, 'hf_subset')),
      n_shot: asNonNegativeInteger(Number(shots)),
      n_samples: size === undefined ? undefined : { original: size, effective: n },
      version: asLabel(valueAt(document, 'versions', key)),
      subtasks: members?.map((member) => toId(member.task)),
    };
    return Object.keys(row)
      .filter((metric) => !metric.endsWith('_stderr'))
      .map(
        (metric): RawScore => ({
          task,
          metric,
          value: row[metric],
          // An average row has the mean of its members' standard errors, which is not the standard error of the mean.
          stderr: task.endsWith(AVERAGE) ? undefined : asDecimal(valueAt(row, `${metric}_stderr`)),
          n,
          partial: members?.some((member) => member.partial) ?? partial,
          direction: toDirection(isHigherBetter(config ?? members?.[0]?.config, metric)),
          qualifiers: [shots && `${shots}-shot`, suite],
          taskInfo,
        }),
      );
  });
  const general = valueAt(document, 'config_general') ?? valueAt(document, 'config');
  const model = asString(valueAt(general, 'model_name'));
  const git_hash = asString(valueAt(general, 'lighteval_sha'))?.match(/^[0-9a-f]+$/)?.[0];
  return { model, context: { model_name: model, git_hash }, ...collectResults(scores) };
}

/** Results of Hugging Face's lighteval, whose rows are keyed by `suite|task|shots` or `task|shots`. */
export const lighteval: Format = {
  type: 'lighteval',
  matches(document) {
    const rows = valueAt(document, 'results');
    return (
      isObjectOfObjects(rows) &&
      (!!valueAt(document, 'config_general') || Object.keys(rows).some((key) => KEY.test(key)))
    );
  },
  read,
};

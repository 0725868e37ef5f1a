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
import { readNameDate, withNameDate, withoutNameDate } from '../name-date';
import { collectResults, type RawScore, toDirection } from '../scores';
import { compactSettings, fingerprint, toSetup } from '../setup';

const KEY = /^(?:([^|]*)\|)?([^|]+)\|(\d+)$/;
const AVERAGE = ':_average';

/** The task and filter of a key such as `harness|arc:challenge|25`. */
export function identifyTask(key: string): { task: string; filter?: string } {
  const [, , task = key, shots] = KEY.exec(key) ?? [];
  return { task: toId(task), filter: Number(shots) ? `${shots}-shot` : undefined };
}

function parseTaskKey(document: unknown, key: string) {
  const [, suite, task = key, shots] = KEY.exec(key) ?? [];
  const config =
    valueAt(document, 'config_tasks', key) ?? valueAt(document, 'config_tasks', key.replace(/\|\d+$/, ''));
  // Both counts are -1 when unknown. Only some versions cut `effective_num_docs` to `max_samples`.
  const [original, effective] = ['original_num_docs', 'effective_num_docs'].map((field) =>
    asNonNegativeInteger(valueAt(config, field)),
  );
  const limit = asNonNegativeInteger(valueAt(document, 'config_general', 'max_samples')) || undefined;
  const n = effective && Math.min(effective, limit ?? effective);
  // Without a limit, fewer effective documents mean only that duplicates were removed.
  const size = original ?? (effective === limit ? undefined : effective);
  const partial =
    limit !== undefined && (size === undefined || (limit < size && limit <= (effective ?? limit)));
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

function readSetup(document: unknown, key: string, config: unknown) {
  const general = valueAt(document, 'config_general');
  const model = valueAt(general, 'model_config');
  const { seed, ...parameters } =
    asObject(valueAt(model, 'generation_parameters') ?? valueAt(general, 'generation_parameters')) ?? {};
  const [repo, subset] = ['hf_repo', 'hf_subset'].map((field) => asString(valueAt(config, field)));
  const splits = asArray(valueAt(config, 'evaluation_splits')).flatMap((split) => asString(split) ?? []);
  const system = valueAt(model, 'system_prompt');
  const maxTokens = parameters.max_new_tokens ?? valueAt(config, 'generation_size');
  return toSetup({
    task_version: readVersion(document, key, config),
    dataset: repo && [repo, subset ?? '', splits.join('+')].join(':'),
    dataset_version: asLabel(valueAt(config, 'hf_revision')),
    system_prompt: system === undefined ? undefined : system !== null && fingerprint(system),
    generation: compactSettings(parameters) || undefined,
    max_tokens: asNonNegativeInteger(maxTokens),
    seed: asLabel(seed ?? valueAt(model, 'seed')),
    revision: asLabel(valueAt(model, 'revision')),
    model_sha: asString(valueAt(general, 'model_sha')),
  });
}

/** From 0.11, `versions` is empty. */
const readVersion = (document: unknown, key: string, config: unknown) =>
  asLabel(valueAt(document, 'versions', key)) ?? asLabel(valueAt(config, 'version'));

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
      version: readVersion(document, key, config),
      subtasks: members?.map((member) => toId(member.task)),
    };
    // One task can run with several numbers of shots, so each result has its own setup.
    const setup = toSetup({ n_shot: taskInfo.n_shot, ...readSetup(document, key, config) });
    return Object.keys(row)
      .filter((metric) => !metric.endsWith('_stderr'))
      .map(
        (metric): RawScore => ({
          ...identifyTask(key),
          metric,
          setup,
          value: row[metric],
          // An average row has the mean of its members' standard errors, which is not the standard error of the mean.
          stderr: task.endsWith(AVERAGE) ? undefined : asDecimal(valueAt(row, `${metric}_stderr`)),
          n,
          partial: members?.some((member) => member.partial) ?? partial,
          direction: toDirection(isHigherBetter(config ?? members?.[0]?.config, metric)),
          qualifiers: [suite],
          taskInfo,
        }),
      );
  });
  const general = valueAt(document, 'config_general') ?? valueAt(document, 'config');
  const model = asString(valueAt(general, 'model_name'));
  const git_hash = asString(valueAt(general, 'lighteval_sha'))?.match(/^[0-9a-f]+$/)?.[0];
  return {
    model,
    context: { model_name: model, git_hash },
    ...collectResults(scores, { dates: [readNameDate(document)] }),
  };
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
  trim: withNameDate,
  identity: withoutNameDate,
  read,
};

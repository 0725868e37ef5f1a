import { toId } from '../../shared/text';
import {
  asDecimal,
  asFields,
  asFlag,
  asLabel,
  asList,
  asText,
  asWhole,
  at,
  isTable,
} from '../../shared/values';
import type { Format, Reading } from '../format';
import { collect, directionIf, type Score } from '../scores';

const KEY = /^(?:([^|]*)\|)?([^|]+)\|(\d+)$/;
const AVERAGE = ':_average';

function taskOf(document: unknown, key: string) {
  const [, suite, task = key, shots] = KEY.exec(key) ?? [];
  const config = at(document, 'config_tasks', key) ?? at(document, 'config_tasks', key.replace(/\|\d+$/, ''));
  // It is -1 where unknown, and takes no account of max_samples.
  const size = asWhole(at(config, 'effective_num_docs'));
  const limit = asWhole(at(document, 'config_general', 'max_samples')) || undefined;
  const n = size && Math.min(size, limit ?? size);
  const partial = limit !== undefined && (size === undefined || limit < size);
  const averageKey = key.replace(/(?::[^|]*)?(?=\|\d+$)/, AVERAGE);
  return { key, suite, task, shots, config, size, n, partial, averageKey };
}

function isHigherBetter(config: unknown, metric: string): boolean | undefined {
  const entry = asList(at(config, 'metrics') ?? at(config, 'metric')).find((entry) =>
    [at(entry, 'metric_name')].flat().includes(metric),
  );
  return asFlag(at(entry, 'higher_is_better')) ?? asFlag(at(entry, 'higher_is_better', metric));
}

function read(document: unknown): Reading {
  // `all` is a mean over unrelated tasks.
  const keys = Object.keys(asFields(at(document, 'results')) ?? {}).filter((key) => key !== 'all');
  const tasks = keys.map((key) => taskOf(document, key));
  const membersOf = new Map<string, typeof tasks>();
  for (const task of tasks.filter(({ key, averageKey }) => key !== averageKey)) {
    const members = membersOf.get(task.averageKey) ?? [];
    members.push(task);
    membersOf.set(task.averageKey, members);
  }

  const scores = tasks.flatMap(({ key, suite, task, shots, config, size, n, partial }) => {
    const row = asFields(at(document, 'results', key)) ?? {};
    const members = membersOf.get(key);
    const about = {
      dataset_path: asText(at(config, 'hf_repo')),
      dataset_name: asText(at(config, 'hf_subset')),
      n_shot: asWhole(Number(shots)),
      n_samples: size === undefined ? undefined : { original: size, effective: n },
      version: asLabel(at(document, 'versions', key)),
      subtasks: members?.map((member) => toId(member.task)),
    };
    return Object.keys(row)
      .filter((metric) => !metric.endsWith('_stderr'))
      .map(
        (metric): Score => ({
          task,
          metric,
          value: row[metric],
          // An average's row holds the mean of its members' errors, which is not the error of the mean.
          stderr: task.endsWith(AVERAGE) ? undefined : asDecimal(at(row, `${metric}_stderr`)),
          n,
          partial: members?.some((member) => member.partial) ?? partial,
          direction: directionIf(isHigherBetter(config ?? members?.[0]?.config, metric)),
          traits: [shots && `${shots}-shot`, suite],
          about,
        }),
      );
  });
  const general = at(document, 'config_general') ?? at(document, 'config');
  const model = asText(at(general, 'model_name'));
  const git_hash = asText(at(general, 'lighteval_sha'))?.match(/^[0-9a-f]+$/)?.[0];
  return { model, context: { model_name: model, git_hash }, ...collect(scores) };
}

/** Results of Hugging Face's lighteval, whose rows are called `suite|task|shots` or `task|shots`. */
export const lighteval: Format = {
  type: 'lighteval',
  matches(document) {
    const rows = at(document, 'results');
    return (
      isTable(rows) && (!!at(document, 'config_general') || Object.keys(rows).some((key) => KEY.test(key)))
    );
  },
  read,
};

import { compareText, shorten } from '../shared/text';
import { isObject } from '../shared/values';
import type { Evidence } from './evidence';

/**
 * - `measurement`: what was measured. Results that differ in it are not comparable.
 * - `prompting`: how the model was prompted, which can be the thing under test.
 * - `run`: which run or system this is.
 */
export type SettingKind = 'measurement' | 'prompting' | 'run';

const SETTINGS: [name: string, kind: SettingKind, label: string, ...aliases: string[]][] = [
  ['n_shot', 'measurement', 'shots', 'shots', 'num_fewshot', 'fewshot'],
  ['task_version', 'measurement', 'task versions', 'version'],
  ['task_args', 'measurement', 'task arguments', 'task_arguments'],
  ['metric_parameters', 'measurement', 'metric parameters', 'metric_params'],
  ['dataset', 'measurement', 'data sets'],
  ['dataset_version', 'measurement', 'data set versions'],
  ['dataset_size', 'measurement', 'data set sizes'],
  ['dataset_hash', 'measurement', 'data set content', 'dataset_content'],
  ['task_hash', 'measurement', 'data set content or prompt templates'],
  ['subtasks', 'measurement', 'group members', 'members'],
  ['filter', 'measurement', 'answer filters'],
  ['answer_key', 'measurement', 'answer keys'],
  ['scorer', 'measurement', 'scoring code'],
  ['judge', 'measurement', 'judges'],
  ['calibration', 'measurement', 'judge calibration'],
  ['raters', 'measurement', 'kinds of rater'],
  ['reducer', 'measurement', 'epoch reducers'],
  ['scale', 'measurement', 'scales'],
  ['direction', 'measurement', 'directions for the metric'],
  ['examples', 'measurement', 'examples'],
  ['chat_template', 'prompting', 'chat template'],
  ['system_prompt', 'prompting', 'system prompt'],
  ['prompt', 'prompting', 'prompt'],
  ['fewshot_as_multiturn', 'prompting', 'few-shot turn format'],
  ['generation', 'prompting', 'generation settings', 'gen_kwargs'],
  ['temperature', 'prompting', 'temperature'],
  ['top_p', 'prompting', 'top_p'],
  ['max_tokens', 'prompting', 'max_tokens'],
  ['seed', 'run', 'seed', 'random_seed'],
  ['revision', 'run', 'revision', 'model_revision'],
  ['model_sha', 'run', 'commit'],
  ['agent', 'run', 'agent'],
  ['epochs', 'run', 'epochs'],
  ['invalidated', 'run', 'validity'],
];

const SETTINGS_BY_NAME = new Map(
  SETTINGS.flatMap(([name, kind, label, ...aliases]) =>
    [name, ...aliases].map((alias) => [alias, { name, kind, label }] as const),
  ),
);

const normaliseName = (given: string) => given.trim().toLowerCase().replace(/[ -]/g, '_');

const standardName = (given: string) =>
  (SETTINGS_BY_NAME.get(given) ?? SETTINGS_BY_NAME.get(normaliseName(given)))?.name ?? normaliseName(given);

/** A setting's standard name, kind and label. An unknown name counts as part of what was measured. */
export function describeSetting(given: string): { name: string; kind: SettingKind; label: string } {
  const name = normaliseName(given);
  return (
    SETTINGS_BY_NAME.get(name) ?? { name, kind: 'measurement', label: `values of ${shorten(given, 60)}` }
  );
}

export type HasSettings = Pick<Evidence, 'n_shot' | 'version' | 'filter' | 'setup' | 'calibration'>;

/** A result's reported settings, by standard name. */
export function settingsOf({
  n_shot,
  version,
  filter,
  setup,
  calibration,
}: HasSettings): Map<string, unknown> {
  const settings = new Map<string, unknown>();
  function add(name: string, value: unknown): void {
    if (value != null) settings.set(standardName(name), value);
  }
  add('n_shot', n_shot);
  add('version', version);
  for (const [name, value] of Object.entries(setup ?? {})) add(name, value);
  add('filter', filter);
  add('calibration', calibration && (calibration.labels ? 'corrected' : 'uncalibrated'));
  return settings;
}

/** Equal for two values that mean the same. A version is `1` in one harness's file and `"1.0"` in another's. */
export const settingKey = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'string' && /^\d{1,15}(\.0+)?$|^\d+\.\d*[1-9]$/.test(part)) return Number(part);
    return isObject(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => compareText(a, b)))
      : part;
  });

export interface SettingDifference {
  name: string;
  /** The baseline's value and the candidate's. Omitted if they would not help the reader. */
  values?: [unknown, unknown];
}

/** The settings that both results report with different values, on themselves or on the leaf tasks of a group. */
export function findSettingDifferences(a: Evidence, b: Evidence): SettingDifference[] {
  const others = new Map(b.members?.map((member) => [member.task, member]));
  const differences = new Map<string, SettingDifference>();
  for (const [left, right] of [
    [a, b],
    ...(a.members ?? []).map((member) => [member, others.get(member.task)]),
  ]) {
    if (!left || !right) continue;
    const settings = settingsOf(right);
    for (const [name, value] of settingsOf(left)) {
      const other = settings.get(name);
      if (other !== undefined && !differences.has(name) && settingKey(value) !== settingKey(other))
        differences.set(name, { name, values: [value, other] });
    }
  }
  return [...differences.values()];
}

export const formatSetting = (value: unknown) =>
  shorten(typeof value === 'string' ? value : JSON.stringify(value), 60);

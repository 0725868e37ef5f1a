import { parseHubCachePath } from '../../../core/model-name';
import { shortHash } from '../../../shared/ids';
import { memoiseByText } from '../../../shared/memoise';
import {
  asArray,
  asBoolean,
  asLabel,
  asObject,
  asString,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import { compactSettings, fingerprint, toSetup } from '../../setup';
import { parseArguments, parseArgumentValue } from './arguments';
import { describeDataset } from './datasets';

const SEEDS = ['random_seed', 'numpy_seed', 'torch_seed', 'fewshot_seed'];
const PROMPT_FIELDS =
  'description doc_to_text doc_to_choice gen_prefix target_delimiter fewshot_delimiter'.split(' ');
/** Options that affect how a data set is fetched, not what it contains. `revision` is reported separately. */
const LOADING_OPTIONS =
  'trust_remote_code cache_dir token use_auth_token download_mode verification_mode num_proc revision'.split(
    ' ',
  );
const DESCRIPTIVE_METADATA = 'version config_source description num_fewshot pretrained tokenizer'.split(' ');
const NON_PARAMETERS = ['metric', 'aggregation', 'higher_is_better', 'hf_evaluate'];

const omit = (value: unknown, names: readonly string[]): UnknownObject =>
  Object.fromEntries(Object.entries(asObject(value) ?? {}).filter(([name]) => !names.includes(name)));

const shortSha = (value: unknown) => asString(value)?.slice(0, 16);

/** Replaces Python's text for a function, which includes a memory address, with the function's name. */
const parseWithoutAddresses = (json: string): unknown =>
  JSON.parse(
    json.replace(/<(?:function )?([\w.]{1,200})(?: object)? at 0x[0-9a-f]+>| at 0x[0-9a-f]+(?=>)/gi, '$1'),
  );

/** Cached, because the runs of one task repeat its prompt and its code. */
const fingerprintJson = memoiseByText((json) => fingerprint(parseWithoutAddresses(json)));
const fingerprintFields = (values: readonly unknown[]) => fingerprintJson(JSON.stringify(values));

/** The hash of a prompt's part, `false` if the run had none, or `undefined` if the file does not say. */
function readHashed(run: unknown, field: string): string | boolean | undefined {
  const [text, sha] = [valueAt(run, field), valueAt(run, `${field}_sha`)];
  if (asString(sha)) return shortSha(sha);
  if (asString(text)) return shortHash(String(text));
  // An API backend applies a template that lm-eval cannot see. Some older versions write '' for no template too.
  if (text === '' && field === 'chat_template') return valueAt(run, 'lm_eval_version') ? true : undefined;
  return text === undefined && sha === undefined ? undefined : false;
}

function readSeed(run: unknown, modelArguments: unknown): string | undefined {
  const harness = SEEDS.map((name) => asLabel(valueAt(run, 'config', name)));
  const generation = parseArguments(valueAt(run, 'config', 'gen_kwargs'));
  const others = Object.entries({ model: modelArguments, generation }).flatMap(([owner, settings]) => {
    const seed = asLabel(valueAt(settings, 'seed'));
    return seed ? `${owner}=${seed}` : [];
  });
  const listed = harness.some(Boolean) ? harness.map((seed) => seed ?? 'None') : [];
  return [...listed, ...others].join(',') || undefined;
}

function readGeneration(run: unknown, config: unknown): UnknownObject | false | undefined {
  const type = asString(valueAt(config, 'output_type'));
  // lm-eval applies generation settings only to tasks that generate text.
  if (type && !type.includes('generate')) return undefined;
  const [own, overrides] = [valueAt(config, 'generation_kwargs'), valueAt(run, 'config', 'gen_kwargs')];
  if (own === undefined && overrides === undefined) return undefined;
  const entries = Object.entries({ ...parseArguments(own), ...parseArguments(overrides) })
    .filter(([name]) => name !== 'seed')
    .map(([name, value]) => [name, name === 'until' ? [value].flat() : parseArgumentValue(value)]);
  return compactSettings(Object.fromEntries(entries));
}

function readTaskArguments(config: unknown, modelArguments: unknown): UnknownObject | false {
  // lm-eval copies the model's arguments into every task's metadata, and only a custom data set reads it.
  const copied = Object.keys(asObject(modelArguments) ?? {}).filter((name) => name !== 'max_seq_lengths');
  const metadata = valueAt(config, 'custom_dataset') ? valueAt(config, 'metadata') : undefined;
  const repeats = valueAt(config, 'repeats');
  const filters = asArray(valueAt(config, 'filter_list'));
  return compactSettings({
    ...omit(metadata, [...DESCRIPTIVE_METADATA, ...LOADING_OPTIONS, ...copied]),
    ...omit(valueAt(config, 'dataset_kwargs'), LOADING_OPTIONS),
    repeats: repeats === 1 ? undefined : repeats,
    filter_list: filters.length ? fingerprintFields(filters) : undefined,
  });
}

function readPrompt(config: unknown): string | undefined {
  if (valueAt(config, 'doc_to_text') === undefined) return undefined;
  return fingerprintFields(PROMPT_FIELDS.map((field) => valueAt(config, field) ?? null));
}

/** The hash of a config's fields. Some versions write only a function's address, which says nothing about its code. */
function readCode(config: unknown, fields: string[]): string | undefined {
  const values = fields.map((field) => valueAt(config, field) ?? null);
  const isOpaque = values.some((value) => asString(value)?.startsWith('<function '));
  return isOpaque || valueAt(config, 'doc_to_text') === undefined ? undefined : fingerprintFields(values);
}

/** Returns a function that reads the setup of one of a run's tasks. A group has only the run's settings. */
export function createSetupReader(run: unknown): (id: string, isGroup: boolean) => UnknownObject | undefined {
  const modelArguments = parseArguments(valueAt(run, 'config', 'model_args'));
  const multiturn = valueAt(run, 'fewshot_as_multiturn');
  const shared = {
    chat_template: readHashed(run, 'chat_template'),
    system_prompt: readHashed(run, 'system_instruction'),
    fewshot_as_multiturn: multiturn === null ? false : asBoolean(multiturn),
    seed: readSeed(run, modelArguments),
    revision:
      asLabel(valueAt(modelArguments, 'revision')) ??
      parseHubCachePath(asString(valueAt(run, 'model_name')) ?? '')?.revision ??
      asLabel(valueAt(run, 'config', 'model_revision')),
    model_sha: asString(valueAt(run, 'config', 'model_sha')),
  };
  return (id, isGroup) => {
    if (isGroup) return toSetup(shared);
    const config = valueAt(run, 'configs', id);
    const dataset = describeDataset(config);
    // Only a complete config shows that a task had no arguments.
    const isComplete = dataset !== undefined || valueAt(config, 'custom_dataset') !== undefined;
    return toSetup({
      dataset,
      dataset_version: asLabel(valueAt(config, 'dataset_kwargs', 'revision')),
      task_args: readTaskArguments(config, modelArguments) || (isComplete ? false : undefined),
      metric_parameters: asArray(valueAt(config, 'metric_list')).length ? false : undefined,
      task_hash: shortSha(valueAt(run, 'task_hashes', id)),
      answer_key: readCode(config, ['doc_to_target']),
      scorer: readCode(config, ['process_docs', 'process_results']),
      prompt: readPrompt(config),
      generation: readGeneration(run, config),
      ...shared,
    });
  };
}

/** A metric's entry in its task's `metric_list`. */
export const findMetricConfig = (run: unknown, task: string, metric: string) =>
  asArray(valueAt(run, 'configs', task, 'metric_list')).find((entry) => valueAt(entry, 'metric') === metric);

/** The settings of one result. `filter` is as written in its key: lm-eval 0.3 writes none. */
export function readResultSetup(run: unknown, task: string, metric: string, filter: string) {
  const config = parseWithoutAddresses(JSON.stringify(findMetricConfig(run, task, metric) ?? null));
  const parameters = omit(config, NON_PARAMETERS);
  return toSetup({
    filter: filter === 'none' ? filter : undefined,
    metric_parameters: compactSettings(parameters) || undefined,
  });
}

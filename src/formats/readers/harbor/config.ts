/** Reads the few settings that affect scores. Nothing else in a config is kept, because it can contain API keys. */
import {
  asArray,
  asLabel,
  asNumber,
  asString,
  isObject,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';

/** A trial's `source` is its data set's name, or the last segment of its path. */
const sourceOf = (dataset: unknown) =>
  asString(valueAt(dataset, 'name')) ?? asString(valueAt(dataset, 'path'))?.split(/[/\\]/).findLast(Boolean);

function subsetOptions(dataset: unknown, taskCount: number): string[] {
  const included = asArray(valueAt(dataset, 'task_names'));
  return Object.entries({
    // A limit that the job did not reach removed nothing.
    n_tasks: (asNumber(valueAt(dataset, 'n_tasks')) ?? Number.POSITIVE_INFINITY) <= taskCount,
    task_names: included.length > 0 && !included.includes('*'),
    exclude_task_names: asArray(valueAt(dataset, 'exclude_task_names')).length > 0,
  }).flatMap(([option, isSet]) => (isSet ? option : []));
}

/** The version of a job's data set, and the options that selected only some of its tasks. */
export function readDatasetConfig(config: unknown, source: string, taskCount: number) {
  const all = asArray(valueAt(config, 'datasets'));
  const own = all.filter((dataset) => sourceOf(dataset) === source);
  // If no name matches, any of the data sets could be the source.
  const candidates = own.length ? own : all;
  const [only] = candidates.length === 1 ? candidates : [];
  const version = asLabel(valueAt(only, 'version') ?? valueAt(only, 'ref'));
  return {
    version: version === 'latest' ? undefined : version,
    subset: [...new Set(candidates.flatMap((dataset) => subsetOptions(dataset, taskCount)))],
  };
}

export function readTrialSettings(config: unknown): UnknownObject {
  if (!isObject(config)) return {};
  const argument = (name: string) => asNumber(valueAt(config, 'agent', 'kwargs', name));
  return {
    timeout_multiplier: asNumber(config.agent_timeout_multiplier ?? config.timeout_multiplier ?? 1),
    temperature: argument('temperature'),
    top_p: argument('top_p'),
    max_tokens: argument('max_tokens'),
  };
}

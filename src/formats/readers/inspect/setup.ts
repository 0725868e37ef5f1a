import { asArray, asObject, asString, type UnknownObject, valueAt } from '../../../shared/values';
import { compactSettings, fingerprint, toSetup } from '../../setup';
import { epochsOf } from './coverage';
import type { LogScore } from './metrics';

/** Generation settings that change how requests are sent, and not what the model answers. */
const TRANSPORT_SETTINGS = new Set(
  'max_retries timeout attempt_timeout stream_idle_timeout max_connections adaptive_connections cache_prompt cache batch extra_headers'.split(
    ' ',
  ),
);
const SAMPLE_LIMITS = [
  'message_limit',
  'turn_limit',
  'token_limit',
  'time_limit',
  'working_limit',
  'cost_limit',
];

function readGeneration(log: unknown): UnknownObject {
  const model = asObject(valueAt(log, 'eval', 'model_generate_config'));
  const plan = asObject(valueAt(log, 'plan', 'config'));
  if (!model && !plan) return {};
  const { seed, system_message, ...settings } = { ...model, ...plan };
  const limits = SAMPLE_LIMITS.map((name) => [name, valueAt(log, 'eval', 'config', name)]);
  const kept = Object.entries(settings).filter(([name]) => !TRANSPORT_SETTINGS.has(name));
  return {
    generation: compactSettings(Object.fromEntries([...kept, ...limits])),
    system_prompt: system_message ? fingerprint(system_message) : false,
    seed,
  };
}

/** How the task was run. */
export function readTaskSetup(log: unknown, dataset_size: number | undefined): UnknownObject | undefined {
  const spec = valueAt(log, 'eval');
  const taskArgs = asObject(valueAt(spec, 'task_args'));
  // Unlike `params`, `params_passed` does not change when a release of Inspect adds a default.
  const steps = asArray(valueAt(log, 'plan', 'steps')).map((step) => [
    valueAt(step, 'solver'),
    valueAt(step, 'params_passed') ?? valueAt(step, 'params'),
  ]);
  return toSetup({
    task_args: taskArgs && compactSettings(taskArgs),
    dataset: asString(valueAt(spec, 'dataset', 'name')),
    dataset_size,
    epochs: epochsOf(log),
    prompt: steps.length ? fingerprint(steps) : undefined,
    ...readGeneration(log),
    revision: asString(valueAt(spec, 'model_args', 'revision')),
    invalidated: valueAt(log, 'invalidated') === true || undefined,
  });
}

/** The model of a role or of a scorer's option, which is a name, a configuration or a list of those. */
function modelNames(given: unknown): string | undefined {
  const names = [given].flat().flatMap((model) => asString(valueAt(model, 'model') ?? model) ?? []);
  return names.join(' ') || undefined;
}

/** How one score was computed. */
export function readScoreSetup(log: unknown, score: LogScore): UnknownObject | undefined {
  const { scorer, reducer = 'mean', kind, groupKey, field } = score;
  const params = asObject(valueAt(scorer, 'params'));
  const { model, ...options } = params ?? {};
  const role = asString(options.model_role) ?? 'grader';
  // The best of 5 attempts is another measure than the best of 3. A mean or a pass@k is the same for any number.
  const dependsOnEpochs = !/^(?:mean|pass_(?:at|k)_\d+)$/.test(reducer);
  return toSetup({
    reducer: dependsOnEpochs ? `${reducer} of ${epochsOf(log)}` : reducer,
    scorer: params && compactSettings({ ...options, scorer: valueAt(scorer, 'scorer') }),
    judge: modelNames(model) ?? modelNames(valueAt(log, 'eval', 'model_roles', role)),
    metric_parameters:
      (groupKey ?? field) &&
      compactSettings({ metric: kind, group_key: groupKey, key: field, all: score.params.all }),
  });
}

import { FormatError } from '../../../parsing/error';
import { asArray, asNonNegativeInteger, asNumber, asObject, asString, valueAt } from '../../../shared/values';
import type { FileGroup, Format, LazyFile, RunReading } from '../../format';
import { collectResults, type RawScore } from '../../scores';
import { compactSettings, fingerprint, toSetup } from '../../setup';
import { frozenNonNumericWarning } from '../../warnings';
import { addInstanceScores, splitLabel } from './instances';
import { lazyInstanceText, type OpenRunFile } from './text';

const RUN_FILE =
  /^(.*?)(stats|run[_-]spec|per_instance_stats|scenario|scenario_state|instances|display_\w{1,20})\.json(?:\.gz)?$/i;
/** Stats that describe the run, not how well the model did. */
const BOOKKEEPING = /^(?:num_|finish_reason_|training_|inference_|batch_size$|prompt_truncated$)/;
/** Stats that are neither better nor worse when higher. 0.1.0 read them as scores, so report ids hash them. */
const DIAGNOSTICS = new Set(['predicted_index', 'platt_coef', 'platt_intercept']);
const PROMPT_FIELD = /^instructions$|_(?:prefix|suffix)$/;

const isStats = (document: unknown) =>
  asArray(document).some(
    (stat) => asString(valueAt(stat, 'name', 'name')) && valueAt(stat, 'count') !== undefined,
  );

function readTaskInfo(spec: unknown): RawScore['taskInfo'] {
  const adapter = asObject(valueAt(spec, 'adapter_spec')) ?? {};
  // HELM adds empty prompt fields in new versions.
  const prompt = Object.entries(adapter).filter(([name, text]) => PROMPT_FIELD.test(name) && asString(text));
  const args = asObject(valueAt(spec, 'scenario_spec', 'args'));
  return {
    n_shot: asNonNegativeInteger(adapter.max_train_instances),
    setup: toSetup({
      task_args: args && compactSettings(args),
      prompt: prompt.length ? fingerprint(Object.fromEntries(prompt)) : undefined,
      temperature: asNumber(adapter.temperature),
      max_tokens: asNumber(adapter.max_tokens),
      seed: asString(adapter.random),
    }),
  };
}

/** Removes the model from a run name, so that runs of different models have the same task. */
const stripModel = (runName: string) =>
  runName
    .split(/[:,](?=\w+=)/)
    .filter((part) => !/^model(?:_deployment)?=/.test(part))
    .join(':');

function readHelmRun(stats: unknown, spec: unknown, open: OpenRunFile): RunReading {
  const runName = asString(valueAt(spec, 'name'));
  if (!runName) throw new FormatError('run_spec.json has no name field. Copy the HELM run again.');
  if (!isStats(stats))
    throw new FormatError('The file is not a list of HELM stats. Copy the HELM run again.');
  const unperturbed = asArray(stats).filter(
    (stat) => !valueAt(stat, 'name', 'perturbation') && valueAt(stat, 'count') !== 0,
  );
  const counts = unperturbed.filter((stat) => valueAt(stat, 'name', 'name') === 'num_instances');
  const sizes = new Map(
    counts.map((stat) => [splitLabel(stat), asNonNegativeInteger(valueAt(stat, 'mean'))]),
  );
  // The cap applies to all splits combined. A run that reached it may have skipped examples.
  const cap = asNonNegativeInteger(valueAt(spec, 'adapter_spec', 'max_eval_instances'));
  const total = [...sizes.values()].reduce((sum: number, size) => sum + (size ?? 0), 0);
  const partial = cap !== undefined && (total === 0 || total >= cap);
  const task = stripModel(runName);
  const scores = unperturbed.flatMap((stat): RawScore[] => {
    const metric = asString(valueAt(stat, 'name', 'name')) ?? '';
    const filter = splitLabel(stat);
    return BOOKKEEPING.test(metric)
      ? []
      : [{ task, metric, filter, value: valueAt(stat, 'mean'), n: sizes.get(filter), partial }];
  });
  const model = asString(valueAt(spec, 'adapter_spec', 'model'));
  const { tasks, results, warnings } = collectResults(scores, { warnNonNumeric: frozenNonNumericWarning });
  const taskInfo = readTaskInfo(spec);
  const current = collectResults(
    scores.filter(({ metric }) => !DIAGNOSTICS.has(metric)).map((score) => ({ ...score, taskInfo })),
  );
  return {
    model,
    context: { model_name: model },
    ...current,
    ...addInstanceScores(current, () => open('per_instance_stats')),
    openText: lazyInstanceText(open),
    released: { tasks, results, warnings },
  };
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const byPrefix = new Map<string, Map<string, LazyFile>>();
  for (const file of files) {
    const [, prefix = '', role] = RUN_FILE.exec(file.name) ?? [];
    const roles = byPrefix.get(prefix) ?? new Map<string, LazyFile>();
    if (role) byPrefix.set(prefix, roles.set(role.toLowerCase().replace('-', '_'), file));
  }
  return [...byPrefix.values()].flatMap((roles): FileGroup[] => {
    const stats = roles.get('stats');
    const spec = roles.get('run_spec');
    if (!stats || !spec) return [];
    // The run's other files contain every prompt. Claim them so that they are parsed only for their text.
    return [
      {
        files: [...roles.values()],
        runs: (open) => [
          {
            name: stats.name,
            read: () =>
              readHelmRun(open(stats), open(spec), (role) => {
                const file = roles.get(role);
                return file && open(file);
              }),
          },
        ],
      },
    ];
  });
}

/** A run of Stanford's HELM: `stats.json` has the scores, and `run_spec.json` the task and the model. */
export const helm: Format = {
  type: 'helm',
  matches: isStats,
  read() {
    throw new FormatError(
      "This is a HELM stats.json, which does not include the task or model. Pass the run's folder, or pass its run_spec.json too.",
    );
  },
  claim,
};

import type { Report, Sample, Trajectory, TrialInput } from '../../../api-models/typescript/axios/models';
import { modelOf } from '../../core/model-name';
import { describeSetting } from '../../core/setup';
import { toExampleId } from '../../formats/example-scores';
import { evalguardRun } from '../../formats/readers/run/index';
import { toSetup } from '../../formats/setup';
import { FormatError } from '../../parsing/error';
import { commonValue } from '../../shared/collections';
import { exchangeOf, findMissingAnswer, type Work, type WorkItem, type WorkTask } from './work';

/** A trial with whatever its source knows about it. `gap` says why its trajectory cannot be read. */
export interface LoadedTrial extends Pick<WorkItem, 'input' | 'target' | 'slices' | 'gap'> {
  trial: TrialInput;
  trajectory?: Trajectory;
}

const SCORING_SETTING = /^(?:scorer|reducer|judge(?:_.+)?)$/;

function findGap({ trial, trajectory, gap }: LoadedTrial, { report_type }: Report): string | undefined {
  if (!trajectory) return gap ?? 'The trial has no trajectory.';
  // An agent that timed out still did work. A run's attempt with an error has no reply, or only part of one.
  if (trial.error !== undefined && report_type === evalguardRun.type) return 'The attempt failed in its run.';
  return findMissingAnswer(trajectory);
}

function toItem(loaded: LoadedTrial, report: Report, samples: ReadonlyMap<string, Sample>): WorkItem {
  const { trial, trajectory, input, target, slices } = loaded;
  const { task_name, metadata, reference_calls, ratings } = trial;
  const example_id = report.report_type === evalguardRun.type ? task_name : toExampleId(task_name);
  const exchange = exchangeOf(trajectory);
  return {
    example_id,
    doc_hash: samples.get(example_id)?.doc_hash,
    input: input ?? exchange.input,
    output: exchange.output,
    target,
    slices: slices ?? samples.get(example_id)?.slices,
    trajectory,
    ratings,
    columns: { ...metadata, ...slices, task_name, reference_calls },
    gap: findGap(loaded, report),
  };
}

const missingItem = (number: number): WorkItem => ({
  example_id: `(missing ${number})`,
  gap: 'The source planned this attempt, but does not have it.',
});

function toTask(report: Report, name: string, trials: LoadedTrial[], samples: readonly Sample[]): WorkTask {
  const {
    n_samples,
    repeats = 1,
    setup,
    n_shot,
    version,
  } = report.tasks.find((task) => task.task_ref === name) ?? {};
  const results = report.results.filter(({ task }) => task === name);
  const agent = commonValue(results.map((result) => result.setup?.agent));
  const filter = typeof agent === 'string' ? agent : undefined;
  const byExample = new Map(
    samples.filter(({ task }) => task === name).map((sample) => [sample.example_id, sample]),
  );
  const missing = Math.max(0, (n_samples?.effective ?? 0) * repeats - trials.length);
  // The settings of the work still hold. Those of the source's scoring do not.
  const settings = [
    ...Object.entries(setup ?? {}).filter(
      ([setting]) => !SCORING_SETTING.test(describeSetting(setting).name),
    ),
    ...results
      .flatMap((result) => Object.entries(result.setup ?? {}))
      .filter(([setting]) => describeSetting(setting).kind !== 'measurement'),
  ];
  return {
    name,
    filter,
    partial: missing > 0 || results.some(({ partial }) => partial) || undefined,
    size: n_samples?.original,
    setup: {
      dataset_hash: undefined,
      generation: undefined,
      ...toSetup({ n_shot, task_version: version }),
      ...Object.fromEntries(settings),
    },
    sourceMetrics: [...results, ...(report.unscored ?? [])]
      .filter((result) => result.task === name && result.filter === filter)
      .map(({ metric }) => metric),
    items: [
      ...trials.map((trial) => toItem(trial, report, byExample)),
      ...Array.from({ length: missing }, (_, index) => missingItem(Math.floor(index / repeats) + 1)),
    ],
  };
}

/** The work in a report's trials. `samples` give each example's slices and the hash of its content. */
export function workFromTrials(report: Report, trials: LoadedTrial[], samples: readonly Sample[] = []): Work {
  if (report.source_report_id)
    throw new FormatError(
      `The report holds ratings of ${report.source_report_id}. Judge that report or its files.`,
    );
  if (!trials.length)
    throw new FormatError(
      'The report has no trials, so there is nothing to judge. Pass a table of the outputs.',
    );
  const names = report.tasks.map(({ task_ref }) => task_ref);
  const taskOf = ({ trial }: LoadedTrial) => (names.length === 1 ? names[0] : trial.metadata?.task);
  if (trials.some((trial) => !names.some((name) => name === taskOf(trial))))
    throw new FormatError("The report has several tasks. Set each trial's metadata.task to one of them.");
  return {
    model: modelOf(report),
    source_report_id: report.id,
    created_at: report.undated ? undefined : report.created_at,
    undated: report.undated,
    tasks: names
      .map((name) =>
        toTask(
          report,
          name,
          trials.filter((trial) => taskOf(trial) === name),
          samples,
        ),
      )
      .filter(({ items }) => items.length),
    notices: [],
  };
}

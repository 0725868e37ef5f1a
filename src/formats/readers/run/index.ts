import {
  type RunHeader,
  type RunStop,
  type TrialInput,
  TrialOutcome,
} from '../../../../api-models/typescript/axios/models';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText, listFirst, plural, quote } from '../../../shared/text';
import type { FileGroup, Format, LazyFile, LazyTrajectory, RunReading, TextReader } from '../../format';
import { collectMeasured } from '../../measured';
import { toSampleDetails } from '../../sample-details';
import { fingerprint } from '../../setup';
import { SlicePicker } from '../../slices';
import { toTrajectory } from '../../trajectory/convert';
import { attemptKey, isJournal, type Journal, type LinePlace, openJournal } from './journal';
import { calibrateResult, LABELS_NAME, labelledDate, readRunLabels, withLabelsFile } from './labels';
import { listMetrics, measureTask, type ScoredAttempt, sampleId, scoreOf } from './results';

type JournalAttempt = ScoredAttempt & { journal: Journal; place: LinePlace };

const MAX_LISTED_ERRORS = 5;

/** Equal for the shards of one run, which may start at different times and call different servers. */
export const planOf = ({ model, seed, epochs, tasks, shard }: RunHeader) =>
  fingerprint([model, seed, epochs, tasks, shard?.count ?? 0]);

const folderOf = (name: string) => name.replace(/\/?[^/]*$/, '') || '.';

/** The last line of each attempt, in an order that does not depend on when they finished. */
function readAttempts(journals: readonly Journal[]): { attempts: JournalAttempt[]; stop?: RunStop } {
  let stop: RunStop | undefined;
  const onStop = (found: RunStop) => {
    stop = found;
  };
  const latest = new Map<string, JournalAttempt>();
  // The journal has only the fields that the run took for slices.
  const picker = new SlicePicker(() => true);
  for (const journal of journals) {
    const { tasks, epochs, judged } = journal.header;
    for (const { attempt, place } of journal.attempts(journal.header.shard ? undefined : onStop)) {
      const { example_id, epoch, doc_hash, scores, ungraded, error, ratings, finished_at } = attempt;
      const task = tasks.find((plan) => plan.task === attempt.task)?.task;
      if (task === undefined || epoch > epochs)
        throw new FormatError('This attempt is not part of the run. Delete the line.', {
          file: journal.name,
          place: { line: place.line, column: 1 },
        });
      // A judge's usage must not pass for the model's.
      const { tokens, cost_usd, duration_seconds }: Partial<ScoredAttempt> = judged ? {} : attempt;
      // One literal takes half the memory of a spread.
      latest.set(attemptKey(attempt), {
        task,
        example_id,
        epoch,
        doc_hash,
        scores,
        ungraded,
        error,
        ratings,
        tokens,
        cost_usd,
        duration_seconds,
        finished_at,
        slices: picker.add(attempt.slices, attempt.target),
        journal,
        place,
      });
    }
  }
  const attempts = [...latest.values()].sort(
    (a, b) => compareText(a.task, b.task) || compareText(a.example_id, b.example_id) || a.epoch - b.epoch,
  );
  const slicesOf = picker.pick(attempts.filter(({ epoch }) => epoch === 1).length);
  for (const attempt of attempts) attempt.slices = slicesOf(attempt.slices);
  return { attempts, stop };
}

function toTrial(attempt: JournalAttempt, mainMetric = ''): TrialInput {
  const { task, example_id, epoch, scores, error, ratings, tokens, cost_usd, duration_seconds } = attempt;
  const reward = scoreOf(attempt, mainMetric);
  // A judge's 1 is not a pass if it is a rubric's lowest level, or a yes that is bad.
  const graded = attempt.journal.header.judged && TrialOutcome.Scored;
  return {
    name: `${example_id}_epoch_${epoch}`,
    task_name: example_id,
    outcome: reward === undefined ? TrialOutcome.Ungraded : graded,
    reward,
    rewards: Object.keys(scores).length > 1 ? scores : undefined,
    error: error?.message,
    ratings,
    tokens,
    cost_usd,
    duration_seconds,
    metadata: { task },
  };
}

const toLazyTrajectory =
  ({ journal, place }: JournalAttempt): LazyTrajectory =>
  () => {
    const { trajectory, messages, tools, input = '', output = '' } = journal.attemptAt(place);
    if (trajectory) return toTrajectory(trajectory);
    const exchange = [
      { role: 'user', content: input },
      { role: 'assistant', content: output },
    ];
    return toTrajectory({
      messages: messages?.length ? messages : exchange,
      tools,
      model: journal.header.model,
    });
  };

/** Reads a sample's line of the journal. */
const lazyText = (attempts: readonly JournalAttempt[]) => (): TextReader => {
  const byTask = new Map(
    [...groupBy(attempts, ({ task }) => task)].map(([task, own]) => [
      task,
      new Map(own.map((attempt) => [sampleId(attempt), attempt])),
    ]),
  );
  return ({ task, example_id }) => {
    const attempt = byTask.get(task)?.get(example_id);
    if (!attempt) return undefined;
    const { input, output, target } = attempt.journal.attemptAt(attempt.place);
    return toSampleDetails({ input, output, target });
  };
};

function describeGaps(
  { tasks, epochs, shard }: RunHeader,
  journals: readonly Journal[],
  attempts: ScoredAttempt[],
  stop: RunStop | undefined,
) {
  const errors = [
    ...groupBy(
      attempts.flatMap(({ error }) => error?.message ?? []),
      (message) => message,
    ),
  ].sort(([, a], [, b]) => b.length - a.length);
  const warnings = errors
    .slice(0, MAX_LISTED_ERRORS)
    .map(([message, { length }]) => `${plural(length, 'attempt is', 'attempts are')} ungraded. ${message}`);
  const others = errors.slice(MAX_LISTED_ERRORS).flatMap(([, same]) => same).length;
  if (others)
    warnings.push(
      `${plural(others, 'more attempt is', 'more attempts are')} ungraded. The journal has each error.`,
    );

  const planned = tasks.reduce((total, plan) => total + (plan.attempts ?? epochs * plan.planned), 0);
  if (stop)
    return [
      `The run stopped early, after ${attempts.length} of ${planned} attempts, because its gate was decided.`,
      ...warnings,
    ];
  if (attempts.length >= planned) return warnings;
  const present = new Set(journals.map(({ header }) => header.shard?.index));
  const absent = Array.from({ length: Math.min(shard?.count ?? 0, planned) }, (_, index) => index + 1)
    .filter((index) => !present.has(index))
    .map((index) => `${index}/${shard?.count}`);
  const fix = absent.length
    ? `Add the missing shards: ${listFirst(absent, 10)}.`
    : 'Run the same command with this folder as --out to resume.';
  return [
    `The run has ${attempts.length} of ${planned} attempts, so it is partial and the others count as ungraded. ${fix}`,
    ...warnings,
  ];
}

/** Reads the journals of one run. The report's id is the same with and without its trials. */
export function readRun(journals: readonly Journal[], { withTrials = true } = {}): RunReading {
  const [header] = journals
    .map((journal) => journal.header)
    .sort((a, b) => compareText(b.created_at, a.created_at));
  if (!header) throw new FormatError('The run has no journal.');
  const other = journals.find((journal) => planOf(journal.header) !== planOf(header));
  if (other)
    throw new FormatError(
      `The shard ${quote(other.name)} has other examples or settings. Run every shard the same way.`,
    );
  const { model, created_at, epochs, tasks, metadata, judged } = header;
  const { attempts, stop } = readAttempts(journals);
  const byTask = groupBy(attempts, ({ task }) => task);
  const own = (task: string) => byTask.get(task) ?? [];
  const labels = readRunLabels(journals, planOf(header));
  const measured = collectMeasured(
    tasks.flatMap((plan) =>
      measureTask(plan, own(plan.task), epochs, stop).map((result) => calibrateResult(result, plan, labels)),
    ),
  );
  const mainMetrics = new Map(tasks.map((plan) => [plan.task, listMetrics(plan, own(plan.task))[0]?.metric]));
  return {
    model,
    // A resumed run must supersede the report of its first part. Old work must not become new by being judged.
    undated: judged?.undated,
    created_at: labelledDate(
      judged?.created_at ??
        attempts.reduce(
          (latest, { finished_at = '' }) => (finished_at > latest ? finished_at : latest),
          created_at,
        ),
      labels,
    ),
    metadata: judged ? { ...metadata, judged_answers: judged.answers } : metadata,
    source_report_id: header.source_report_id,
    context: { model_name: model },
    ...measured,
    openText: lazyText(attempts),
    tasks: tasks.map(({ task, size, planned, setup }) => ({
      task_ref: task,
      repeats: epochs,
      n_samples: { original: size, effective: planned },
      setup,
    })),
    warnings: describeGaps(header, journals, attempts, stop),
    ...(withTrials && {
      trials: attempts.map((attempt) => toTrial(attempt, mainMetrics.get(attempt.task))),
      trajectories: attempts.map(toLazyTrajectory),
    }),
    // The id hashes what was measured, and no wording.
    released: {
      trials: undefined,
      warnings: [],
      metadata: { plan: planOf(header), ...(judged && { answers: judged.answers }) },
    },
  };
}

/** Shards in different folders are one run, unless a shard appears twice. Then each folder is a run. */
function groupShards(journals: Journal[]): Journal[][] {
  const byFolder = [...groupBy(journals, ({ name }) => folderOf(name)).values()];
  const byPlan = groupBy(byFolder, (shards) => shards.map(({ header }) => planOf(header))[0]);
  return [...byPlan.values()].flatMap((folders) => {
    const all = folders.flat();
    return new Set(all.map(({ header }) => header.shard?.index)).size === all.length ? [all] : folders;
  });
}

function claim(all: readonly LazyFile[]): FileGroup[] {
  const files = all.filter(isJournal);
  const labelsFiles = all.filter(({ name }) => name.split('/').at(-1) === LABELS_NAME);
  function runs() {
    const journals = files.map((file) => withLabelsFile(openJournal(file), labelsFiles));
    const whole = journals.filter(({ header }) => !header.shard).map((journal) => [journal]);
    return [...whole, ...groupShards(journals.filter(({ header }) => header.shard))].map((members) => ({
      name: folderOf(members[0]?.name ?? ''),
      read: () => readRun(members),
    }));
  }
  return files.length ? [{ files: [...files, ...labelsFiles], runs }] : [];
}

/** The folder that `evalguard run` writes. Its report's source is in EvalGuard's own format. */
export const evalguardRun: Format = {
  type: 'evalguard-run',
  matches: () => false,
  read: () => readRun([]),
  claim,
  hasPrivateTrajectories: true,
};

import type { Metric, Report } from '../../api-models/typescript/axios/models';
import { groupBy, indexById } from '../shared/collections';
import { compareText, listFirst } from '../shared/text';
import { poolCalibrations } from './calibration';
import { type Evidence, evidenceFromReport, isStoppedFullRun } from './evidence';
import { isCorrected } from './interval';
import { withCurrentRatings } from './ratings-versions';
import { compareResults, resultKey } from './results';
import { formatSetting, type HasSettings, settingKey, settingsOf } from './setup';
import { average } from './statistics/average';

type Run = Evidence['report'];

/** An undated report's `created_at` is its upload time, which is only an upper bound on when the run took place. */
const isNewer = (a: Run, b: Run) => !a.undated && Date.parse(a.created_at) > Date.parse(b.created_at);

/** Dated runs from the newest, then undated ones. The order does not depend on when reports were loaded. */
const newestFirst = (a: Run, b: Run) =>
  Number(a.undated ?? false) - Number(b.undated ?? false) ||
  (a.undated ? 0 : compareText(b.created_at, a.created_at)) ||
  compareText(a.id, b.id);

const REVISION_SETTINGS = ['model_sha', 'revision'];

/** What identifies the weights that a result was measured on, most exact first. */
function revisionOf(result: HasSettings): unknown[] {
  const settings = settingsOf(result);
  return REVISION_SETTINGS.map((name) => settings.get(name));
}

const seedOf = (result: HasSettings) => settingsOf(result).get('seed');

function revisionsDiffer(a: unknown[], b: unknown[]): boolean {
  const index = a.findIndex((value, position) => value !== undefined && b[position] !== undefined);
  return index !== -1 && settingKey(a[index]) !== settingKey(b[index]);
}

function describeRun({ id, undated, created_at }: Run, revision: unknown[], value?: number): string {
  const name = revision.findLast((part) => part !== undefined);
  const facts = [
    undated ? 'undated' : created_at.slice(0, 10),
    name !== undefined && `revision ${formatSetting(name)}`,
    value !== undefined && `score ${Number(value.toPrecision(4))}`,
  ];
  return `${id} (${facts.filter(Boolean).join(', ')})`;
}

const describeResult = (result: Evidence) => describeRun(result.report, revisionOf(result), result.value);

/** Equal for two runs with the same settings and extent, apart from the named settings. */
function setupKey(result: Evidence, ignored: string[]): string {
  const { n, ungraded = 0, members = [] } = result;
  const settings = [result, ...members].map((part) =>
    Object.fromEntries([...settingsOf(part)].filter(([name]) => !ignored.includes(name))),
  );
  return settingKey([n === undefined ? null : n + ungraded, settings]);
}

/** The runs that no other run is known to be newer than. */
function latestOf(results: readonly Evidence[]): Evidence[] {
  const sorted = results.toSorted((a, b) => newestFirst(a.report, b.report));
  return sorted.filter(({ report }) => !sorted[0] || !isNewer(sorted[0].report, report));
}

/** Whether the choice between these runs could change a decision. */
const disagree = (results: readonly Evidence[]) =>
  results.length > 1 &&
  new Set(
    results.map((result) =>
      settingKey([
        result.value,
        result.stderr,
        result.ungraded,
        result.calibration?.ci,
        result.direction,
        setupKey(result, ['seed', 'task_hash', ...REVISION_SETTINGS]),
      ]),
    ),
  ).size > 1;

function pool(runs: Evidence[]): Evidence[] {
  const [newest] = runs;
  if (!newest || runs.length === 1) return runs;
  const errors = runs.flatMap(({ stderr }) => stderr ?? []);
  const ungraded = Math.ceil(average(runs.map((run) => run.ungraded ?? 0)));
  return [
    {
      ...newest,
      value: average(runs.map(({ value }) => value)),
      // The runs share their examples, so averaging them cannot be assumed to reduce the standard error.
      stderr: errors.length === runs.length ? average(errors) : undefined,
      n: newest.n === undefined ? undefined : newest.n + (newest.ungraded ?? 0) - ungraded,
      ungraded: ungraded || undefined,
      calibration: poolCalibrations(runs),
      pooled: runs,
    },
  ];
}

const isPoolable = (result: Evidence) => seedOf(result) !== undefined && !result.early_stop;

/** Replaces each set of runs that differ only in their seed by their mean. Of each seed, the newest run counts. */
function poolSeeds(results: readonly Evidence[]): Evidence[] {
  const seeded = results.filter(isPoolable);
  // A seed changes the few-shot examples, and so the hash of the prompts.
  const pooled = [...groupBy(seeded, (result) => setupKey(result, ['seed', 'task_hash'])).values()].flatMap(
    (runs) => {
      const bySeed = [...groupBy(runs, (run) => settingKey(seedOf(run))).values()].map(latestOf);
      // Runs that cannot be ordered must stay in view, whatever the dates of the other seeds.
      const conflict = bySeed.find(disagree);
      const [newest] = latestOf(runs);
      if (conflict && newest) return [{ ...newest, runProblem: describeConflict(conflict) }];
      return pool(
        bySeed.flatMap((latest) => latest.slice(0, 1)).sort((a, b) => newestFirst(a.report, b.report)),
      );
    },
  );
  return [...results.filter((result) => !isPoolable(result)), ...pooled];
}

const describeConflict = (runs: readonly Evidence[]) =>
  `The runs ${listFirst(runs.map(describeResult), 5)} disagree, and their dates do not say which is newer. Use one of them, or give each a date.`;

interface ModelRun {
  report: Report;
  results: Evidence[];
  /** The id of the report whose answers this one scores. It is its own, unless it holds ratings of another. */
  origin: string;
  revision: unknown[];
  seed: unknown;
  unscored: Set<string>;
}

function originOf(report: Report, reports: ReadonlyMap<string, Report>): string {
  const chain = new Set([report.id]);
  // A set's iterator also visits what is added, and a cycle adds nothing.
  for (const id of chain) chain.add(reports.get(id)?.source_report_id ?? id);
  return [...chain].at(-1) ?? report.id;
}

/** The runs of a judged result's task, by the same agent, whose answers have no such result. */
function findUnjudged(chosen: Evidence, runs: readonly ModelRun[]): ModelRun[] {
  if (!runs.some(({ report }) => report.id === chosen.report.id && report.source_report_id)) return [];
  const [key, agent] = [resultKey(chosen), settingsOf(chosen).get('agent')];
  const isSameAgent = (result: Evidence) =>
    agent === undefined || settingKey(settingsOf(result).get('agent') ?? agent) === settingKey(agent);
  return [...groupBy(runs, ({ origin }) => origin).values()].flatMap((related) => {
    const results = related.flatMap((run) => run.results).filter(({ task }) => task === chosen.task);
    const isPartial = results.every(({ partial }) => partial);
    // Judging a few answers of a complete run does not judge the run.
    const isJudged = results.some(
      (result) =>
        resultKey(result) === key && (isPartial || !result.partial || result.report.id === chosen.report.id),
    );
    if (isJudged || !results.every(isSameAgent)) return [];
    return related.filter(({ report }) => report.tasks.some(({ task_ref }) => task_ref === chosen.task));
  });
}

/** Why an older run's result must not count for the model as it is now. */
function findStaleness(chosen: Evidence, runs: readonly ModelRun[]): string | undefined {
  const used = chosen.pooled ?? [chosen];
  const [key, revision] = [resultKey(chosen), revisionOf(chosen)];
  // A failed seed is part of the pool whatever its date, unless it was run again.
  const isReplaced = ({ report, seed }: ModelRun) =>
    chosen.pooled && seed !== undefined
      ? used.some((run) => settingKey(seedOf(run)) === settingKey(seed) && isNewer(run.report, report))
      : used.every((run) => isNewer(run.report, report));
  const failed = runs.find((run) => run.unscored.has(key) && !isReplaced(run));
  if (failed)
    return `The run ${describeRun(failed.report, failed.revision)} attempted this result and did not score it, so ${describeResult(chosen)} does not count. Run it again.`;
  const unjudged = findUnjudged(chosen, runs).find((run) => !isReplaced(run));
  if (unjudged)
    return `The run ${describeRun({ ...unjudged.report, id: unjudged.origin }, unjudged.revision)} may have newer answers and is not fully judged for this result, so ${describeResult(chosen)} does not count. Judge or rate that run.`;
  const other = runs.find(
    (run) =>
      run.report.id !== chosen.report.id &&
      !isNewer(chosen.report, run.report) &&
      revisionsDiffer(run.revision, revision),
  );
  return (
    other &&
    `The result comes from ${describeResult(chosen)}, but the run ${describeRun(other.report, other.revision)} is of another revision of the model and is not older. Use the runs of one revision.`
  );
}

function findInvalidation(runs: readonly Evidence[]): string | undefined {
  const invalid = runs.find((run) => settingsOf(run).get('invalidated') === true);
  return invalid && `The run ${describeResult(invalid)} is marked as invalidated. Run it again.`;
}

/** Judging the same answers again must not undo what labels have shown about them. */
function findIgnoredLabels(chosen: Evidence, attempts: readonly Evidence[]): string | undefined {
  if (!chosen.judgedAnswers || isCorrected(chosen)) return undefined;
  const labelled = attempts.find(
    (run) =>
      isCorrected(run) &&
      run.judgedAnswers === chosen.judgedAnswers &&
      run.setup?.judge_prompt === chosen.setup?.judge_prompt,
  );
  return (
    labelled &&
    `The run ${describeResult(chosen)} has no labels, but ${describeResult(labelled)} has labels for the same answers. Give them to the newer run with --labels.`
  );
}

function selectRun(attempts: Evidence[], runs: readonly ModelRun[], shouldPool: boolean): Evidence[] {
  // A run that stopped early has its answer, so an older run must not answer for it.
  const isComplete = (run: Evidence) => !run.partial || isStoppedFullRun(run);
  const complete = attempts.filter(isComplete);
  const eligible = complete.length ? complete : attempts;
  const latest = latestOf(shouldPool && eligible.length > 1 ? poolSeeds(eligible) : eligible);
  const [chosen] = latest;
  if (!chosen) return [];
  const used = chosen.pooled ?? [chosen];
  const superseded = eligible
    .filter((run) => !used.includes(run) && isNewer(chosen.report, run.report))
    .sort((a, b) => newestFirst(a.report, b.report));
  const partialRuns = complete.length ? attempts.filter((run) => !isComplete(run)) : [];
  const notes = [
    chosen.pooled &&
      `Pooled ${used.length} runs that differ only in their seed: ${listFirst(used.map(describeResult), 5)}.`,
    superseded[0] &&
      `The run ${chosen.report.id} supersedes ${describeResult(superseded[0])}${superseded.length > 1 ? ' and earlier runs' : ''}.`,
  ];
  // In V8, a spread would give each result a hidden class of its own, which is larger than the result.
  return [
    Object.assign({}, chosen, {
      runProblem:
        findInvalidation([...latest, ...used]) ??
        findIgnoredLabels(chosen, attempts) ??
        latest.find(({ runProblem }) => runProblem)?.runProblem ??
        (disagree(latest) ? describeConflict(latest) : findStaleness(chosen, runs)),
      runNotes: notes.filter((note) => note !== undefined),
      newerPartialRuns: partialRuns
        .filter(({ report }) => !isNewer(chosen.report, report))
        .sort((a, b) => newestFirst(a.report, b.report)),
    }),
  ];
}

const measurementKey = ({ source_report_id, tasks, results }: Report) =>
  settingKey([source_report_id, tasks, results.map((result) => [resultKey(result), result.n, result.setup])]);

/** Undated reports have no order, but new labels for the same judged work replace its earlier report. */
const isRelabelled = (report: Report, reports: readonly Report[]) =>
  report.undated &&
  report.source_report_id !== undefined &&
  reports.some(
    (other) =>
      other.source_report_id === report.source_report_id &&
      Date.parse(other.created_at) > Date.parse(report.created_at) &&
      other.results.some(isCorrected) &&
      measurementKey(other) === measurementKey(report),
  );

/**
 * Chooses the run that counts for each task, metric and filter of one model: the newest complete one, else the newest
 * partial one. The choice does not depend on the order of `reports`. If no run can count, `runProblem` says why.
 */
export function selectRuns(
  reports: readonly Report[],
  metrics: ReadonlyMap<string, Metric>,
  { shouldPoolSeeds = false } = {},
): Evidence[] {
  const byId = indexById(reports);
  const runs = withCurrentRatings(reports.filter((report) => !isRelabelled(report, reports)))
    .sort(newestFirst)
    .map((report) => {
      const results = evidenceFromReport(report, metrics);
      const revision =
        [...report.tasks, ...results]
          .map(revisionOf)
          .find((parts) => parts.some((part) => part !== undefined)) ?? [];
      const seed = [...report.tasks, ...results].map(seedOf).find((value) => value !== undefined);
      const unscored = new Set(report.unscored?.map(resultKey));
      return { report, results, origin: originOf(report, byId), revision, seed, unscored };
    });
  return [
    ...groupBy(
      runs.flatMap(({ results }) => results),
      resultKey,
    ).values(),
  ]
    .flatMap((attempts) => selectRun(attempts, runs, shouldPoolSeeds))
    .sort(compareResults);
}

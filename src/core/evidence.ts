import type {
  Direction,
  EarlyQuestion,
  Interval,
  Metric,
  Report,
  ReportTask,
  Sample,
} from '../../api-models/typescript/axios/models';
import { resolveMetric } from './derive';
import { TaskTree } from './groups';
import { resultKey, type SourcedResult } from './results';
import { recordedSum } from './statistics/average';

/** One example's score. `weight` is its share of a group's score relative to other examples, and defaults to 1. */
export type ExampleScore = Pick<Sample, 'example_id' | 'doc_hash' | 'cluster' | 'value' | 'slices'> & {
  weight?: number;
  /**
   * Where the example's text is. Set only while examples are listed.
   * @internal
   */
  origin?: { result: SourcedResult; sample: ExampleScore };
};

/** A result, with everything that is needed to assess its reliability. `setup` includes its task's. */
export interface Evidence extends SourcedResult, Pick<ReportTask, 'n_shot' | 'version'> {
  /**
   * A hash of the finished work that a judge rated.
   * @internal
   */
  judgedAnswers?: string;
  /** Taken from the metric's definition, then the report, then the metric's name, as on a model card. */
  direction: Direction;
  direction_guessed?: boolean;
  /** The per-example scores, if they were uploaded. */
  samples?: readonly ExampleScore[];
  /** For a group, the same metric's results on its leaf tasks. */
  members?: readonly Evidence[];
  /**
   * For a result on a slice, facts about the whole result. `range` spans its per-example scores.
   * @internal
   */
  sliceOf?: { value: number; range: Interval; isFullRun: boolean };
  /** The groups that contain the task, innermost first. */
  groups?: readonly string[];
  /**
   * The runs that this result averages, which differ only in their seed.
   * @internal
   */
  pooled?: readonly Evidence[];
  /**
   * Partial runs that are not older than this one. If one clearly fails a check, this result cannot pass it.
   * @internal
   */
  newerPartialRuns?: readonly Evidence[];
  /**
   * Why the model has no one result that counts, such as two runs that cannot be ordered.
   * @internal
   */
  runProblem?: string;
  /**
   * How the run was chosen, such as which run it superseded.
   * @internal
   */
  runNotes?: readonly string[];
}

/** Each of a report's results as evidence, without samples. `metrics` holds the metrics' definitions. */
export function evidenceFromReport(report: Report, metrics: ReadonlyMap<string, Metric>): Evidence[] {
  const { id, report_type, created_at, undated } = report;
  const answers = report.metadata?.judged_answers;
  const tree = new TaskTree(report.tasks);
  const evidence = report.results.map((result): Evidence => {
    const { n_shot, version, n_samples, setup } = tree.get(result.task) ?? {};
    const { direction, direction_guessed } = resolveMetric(result, metrics);
    // In V8, a spread would give each result a hidden class of its own, and slow down all that reads them.
    return Object.assign({}, result, {
      report: { id, report_type, created_at, undated },
      ...(typeof answers === 'string' && { judgedAnswers: answers }),
      direction,
      direction_guessed,
      n_shot,
      version,
      setup: { dataset_size: n_samples?.original, ...setup, ...result.setup },
      groups: tree.groupsOf(result.task),
    });
  });

  const byKey = new Map(evidence.map((result) => [resultKey(result), result]));
  return evidence.map((result) => {
    const leaves = tree.leavesOf(result.task);
    if (!leaves.length) return result;
    const members = leaves.flatMap((task) => byKey.get(resultKey({ ...result, task })) ?? []);
    const setup = { ...result.setup, subtasks: leaves };
    if (members.length < leaves.length) return { ...result, setup };
    const hasCounts = members.every(({ n }) => n !== undefined);
    return {
      ...result,
      members,
      // Harnesses report 0 shots for a group, whatever its leaf tasks used.
      ...(members.some(({ n_shot }) => n_shot !== undefined)
        ? { n_shot: undefined, setup: { ...setup, n_shot: undefined } }
        : { setup }),
      n: result.n ?? (hasCounts ? recordedSum(members.map(({ n }) => n)) : undefined),
      ungraded: result.ungraded ?? recordedSum(members.map(({ ungraded }) => ungraded)),
      partial: result.partial || members.some(({ partial }) => partial) || undefined,
    };
  });
}

/** Whether a run is known to have covered its whole benchmark, so that there are no more examples to run. */
export const isFullRun = ({ partial, n = 0, ungraded = 0, setup, sliceOf }: Evidence) =>
  sliceOf?.isFullRun ??
  (!partial && typeof setup?.dataset_size === 'number' && n + ungraded >= setup.dataset_size);

/** Whether a run planned its whole benchmark, and is partial only because it stopped early. */
export const isStoppedFullRun = ({ early_stop, setup }: Evidence) =>
  early_stop !== undefined && early_stop.planned === setup?.dataset_size;

/** Receives each question that a gate asks of a run that stopped early. */
export type EarlyQuestionListener = (result: Evidence, question: EarlyQuestion) => void;

/** The reports that a result comes from. */
export const sourceReportIds = (result: Evidence) =>
  (result.pooled ?? [result]).map(({ report }) => report.id);

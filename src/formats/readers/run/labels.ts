/** Reads the reference labels in a run's folder, and corrects the judged results with them. */
import type { RunLabels, RunPlan } from '../../../../api-models/typescript/axios/models';
import { RunLabels as isLabels } from '../../../../api-models/typescript/validators/first-error.js';
import { addMilliseconds } from '../../../core/ratings-versions';
import { settingsOf } from '../../../core/setup';
import { calibrate } from '../../../core/statistics/calibration';
import { decodeText } from '../../../parsing/decode';
import { FormatError, withFileName } from '../../../parsing/error';
import { parseJson } from '../../../parsing/json';
import { quote } from '../../../shared/text';
import type { LazyFile } from '../../format';
import type { Measured } from '../../measured';
import type { Journal } from './journal';
import { sampleId } from './results';

export const LABELS_NAME = 'judge-labels.json';

const RELABEL = 'Delete the file, and give the labels again with --labels.';

export const labelsPathOf = (journalPath: string) => journalPath.replace(/[^/]*$/, LABELS_NAME);

const plainPath = (path: string) => path.replace(/(?<=^|\/)\.\//g, '');

/** The journal with the labels file that is beside it, if `files` has one. */
export function withLabelsFile(journal: Journal, files: readonly LazyFile[]): Journal {
  const name = labelsPathOf(journal.name);
  return { ...journal, labelsFile: files.find((file) => plainPath(file.name) === plainPath(name)) };
}

export const parseLabelsFile = (file: LazyFile): RunLabels =>
  withFileName(file.name, () => {
    const value = parseJson(decodeText(file.read()));
    if (isLabels(value)) return value;
    throw new FormatError(`The labels are damaged. ${RELABEL}`);
  });

/** The labels of a run's folders. `plan` identifies the run. */
export const readRunLabels = (journals: readonly Journal[], plan: string): RunLabels[] =>
  [...new Set(journals.flatMap(({ labelsFile }) => labelsFile ?? []))].map((file) => {
    const labels = parseLabelsFile(file);
    if (labels.plan === plan) return labels;
    throw new FormatError(`The labels belong to another run. ${RELABEL}`, { file: file.name });
  });

/**
 * Each new set of labels makes the run a millisecond newer. Its report then supersedes the run's earlier reports, and
 * never that of a later run.
 */
export function labelledDate(created_at: string, records: readonly RunLabels[]): string {
  const revisions = records.reduce((total, { revision }) => total + revision, 0);
  return revisions ? addMilliseconds(created_at, revisions) : created_at;
}

/** Corrects a judged result with its labels, or marks it as uncalibrated. Other results stay as they are. */
export function calibrateResult(measured: Measured, plan: RunPlan, records: readonly RunLabels[]): Measured {
  const { result, samples } = measured;
  // A mean of tokens, cost or latency has no samples, and no judge gave it.
  if (!result || !samples.length) return measured;
  const settings = settingsOf({ setup: { ...plan.setup, ...result.setup } });
  // An eval with a `judge_model` may derive any of its named scores from a verdict.
  if (!settings.has('judge') && !settings.has('judge_model')) return measured;
  const criteria = records
    .flatMap((record) => record.criteria)
    .filter(({ metric }) => metric === result.metric);
  const labels = new Map(
    criteria
      .flatMap((criterion) => criterion.labels)
      .filter(({ task = plan.task }) => task === plan.task)
      .map((label) => [sampleId(label), label.value]),
  );
  const scores = samples.map(({ example_id, cluster, doc_hash, value }) => ({
    verdict: value,
    label: labels.get(example_id),
    cluster: cluster ?? doc_hash,
  }));
  const scale = criteria[0]?.scale;
  if (!scale) return { ...measured, result: { ...result, calibration: { labels: 0 } } };
  if (
    scores.some(({ verdict, label = verdict }) =>
      [verdict, label].some((x) => x < scale.low || x > scale.high),
    )
  )
    throw new FormatError(
      `${LABELS_NAME} has the scale ${scale.low} to ${scale.high} for ${quote(result.metric)}, but a score is outside it. ${RELABEL}`,
    );
  const corrected = { ...result, ...calibrate(scores, scale) };
  const { early_stop, calibration } = corrected;
  if (!early_stop || !calibration.labels) return { ...measured, result: corrected };
  // The run stopped on the judge's own verdicts, so neither its decisions nor an interval hold for the corrected score.
  return {
    ...measured,
    result: {
      ...corrected,
      stderr: undefined,
      early_stop: { planned: early_stop.planned },
      calibration: { ...calibration, ci: undefined },
    },
  };
}

import type { Report, ReportSummary, TrialInput } from '../../api-models/typescript/axios/models';
import { modelOf } from '../core/model-name';
import { resultLabel } from '../core/results';
import { truncate } from '../shared/text';
import { formatNumber } from './format';
import { resultMarks } from './result-marks';
import { setupLines } from './setup-text';
import { type Colours, printable, table } from './terminal';

/** A report with its trials. This is also EvalGuard's native input format. */
export type ReportWithTrials = Report & { trials?: TrialInput[] };

const trialsTable = (trials: TrialInput[], paint: Colours) =>
  table(
    trials,
    [
      { title: 'TRIAL', cell: ({ name, task_name }) => truncate(name ?? task_name, 60) },
      { title: 'OUTCOME', cell: ({ outcome = '' }) => outcome },
      {
        title: 'REWARD',
        cell: ({ reward }) => (reward === undefined ? '' : formatNumber(reward)),
        alignRight: true,
      },
      { title: 'STEPS', cell: ({ steps }) => String(steps ?? ''), alignRight: true },
      { title: 'ERROR', cell: ({ error = '' }) => truncate(error, 80) },
    ],
    paint,
  );

/** Renders one report for the terminal. */
export function reportText(report: ReportWithTrials, paint: Colours): string {
  const details = printable(
    `${report.id}, ${report.report_type}, ${report.undated ? 'undated' : report.created_at}`,
  );
  const results = table(
    report.results,
    [
      { title: 'TASK', cell: ({ task }) => task },
      { title: 'METRIC', cell: ({ metric }) => metric },
      { title: 'FILTER', cell: ({ filter = '' }) => filter },
      { title: 'VALUE', cell: ({ value }) => formatNumber(value), alignRight: true },
      {
        title: 'STDERR',
        cell: ({ stderr }) => (stderr === undefined ? '' : formatNumber(stderr)),
        alignRight: true,
      },
      { title: 'N', cell: ({ n }) => String(n ?? ''), alignRight: true },
      { title: 'UNGRADED', cell: ({ ungraded }) => String(ungraded || ''), alignRight: true },
      { title: 'NOTE', cell: (result) => resultMarks(result).join('; ') },
    ],
    paint,
  );
  const unscored = (report.unscored ?? []).map((result) => `Not scored: ${resultLabel(result)}`);
  const lines = [...unscored, ...setupLines(report.tasks)].map(printable);
  const notes = lines.length ? `\n\n${lines.join('\n')}` : '';
  const trials = report.trials?.length ? `\n\n${trialsTable(report.trials, paint)}` : '';
  return `${paint.bold(printable(modelOf(report)))}\n${details}\n\n${report.results.length ? results : 'No results.'}${notes}${trials}`;
}

/** Renders report summaries for the terminal. */
export function reportListText(reports: readonly ReportSummary[], paint: Colours): string {
  if (!reports.length) return 'No reports.';
  return table(
    reports,
    [
      { title: 'ID', cell: ({ id }) => id },
      { title: 'MODEL', cell: modelOf },
      { title: 'TYPE', cell: ({ report_type }) => report_type },
      { title: 'CREATED', cell: ({ created_at }) => created_at },
    ],
    paint,
  );
}

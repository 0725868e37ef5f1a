import type { Report } from '../../api-models/typescript/axios/models';
import { cardInterval } from '../core/interval';
import { modelOf } from '../core/model-name';
import { formatInterval, formatNumber } from './format';
import { resultMarks } from './result-marks';
import { type Colours, printable, table } from './terminal';

/** Renders the summary of a run for the terminal. */
export function runText(report: Report, folder: string, paint: Colours): string {
  const results = table(
    report.results,
    [
      { title: 'TASK', cell: ({ task }) => task },
      { title: 'METRIC', cell: ({ metric }) => metric },
      { title: 'VALUE', cell: ({ value }) => formatNumber(value), alignRight: true },
      { title: '95% INTERVAL', cell: (result) => formatInterval(cardInterval(result)) },
      { title: 'N', cell: ({ n }) => String(n ?? ''), alignRight: true },
      { title: 'UNGRADED', cell: ({ ungraded }) => String(ungraded || ''), alignRight: true },
      {
        title: 'NOTE',
        cell: (result) => resultMarks(result).join('; '),
      },
    ],
    paint,
  );
  const heading = `${paint.bold(printable(modelOf(report)))}\n${printable(`${report.id}, in ${folder}`)}`;
  return report.results.length ? `${heading}\n\n${results}` : heading;
}

import type { HistoryPoint } from '../../api-models/typescript/axios/models';
import { formatInterval, formatNumber } from './format';
import { resultMarks } from './result-marks';
import { type Colours, table } from './terminal';

/** Renders a model's results by date for the terminal. */
export const historyText = (points: readonly HistoryPoint[], paint: Colours) =>
  points.length
    ? table(
        points,
        [
          { title: 'DATE', cell: ({ created_at }) => created_at.replace(/T(\d\d:\d\d).*Z$/, ' $1Z') },
          { title: 'TASK', cell: ({ task }) => task },
          { title: 'METRIC', cell: ({ metric }) => metric },
          { title: 'FILTER', cell: ({ filter = '' }) => filter },
          { title: 'VALUE', cell: ({ value }) => formatNumber(value), alignRight: true },
          { title: '95% INTERVAL', cell: ({ ci }) => formatInterval(ci) },
          { title: 'REPORT', cell: ({ report_ref }) => report_ref.id },
          { title: 'NOTE', cell: (result) => resultMarks(result).join('; ') },
        ],
        paint,
      )
    : 'No results.';

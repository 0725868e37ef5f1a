import type { SimpleToolCall } from '../../api-models/typescript/axios/models';
import { TRAJECTORY_METRICS } from '../core/trajectory/metrics';
import { measureOfRow, ROW_MEASURES, type ScoredRow, type TrajectoryScores } from '../core/trajectory/rows';
import { type Colours, type Column, printable, section, table } from './terminal';
import { formatNumber } from './words';

/** At most `most` characters from the one at `from`, with an ellipsis on each side that was cut. */
function excerpt(text: string, most: number, from = 0): string {
  const characters = [...text];
  return `${from ? '…' : ''}${characters.slice(from, from + most).join('')}${characters.length > from + most ? '…' : ''}`;
}

const inputText = (call?: SimpleToolCall) =>
  call?.tool_input === undefined ? '' : JSON.stringify(call.tool_input);

function differenceLine({ row, first_difference }: ScoredRow): string[] {
  if (!first_difference) return [];
  const { position, predicted, reference } = first_difference;
  // Long inputs are shown from just before where they part.
  const other = [...inputText(reference)];
  const parting = [...inputText(predicted)].findIndex((character, index) => character !== other[index]);
  const from = parting > 60 ? parting - 30 : 0;
  const text = (call?: SimpleToolCall) =>
    call ? `${call.tool_name} ${excerpt(inputText(call), 80, from)}`.trim() : 'no call';
  return [printable(`row ${row}, call ${position}: expected ${text(reference)}, got ${text(predicted)}`)];
}

const figure = (value: number | null | undefined) => (typeof value === 'number' ? formatNumber(value) : '');

/** Each row's scores, the first call that differs in each, and the summary. */
export function trajectoryScoreText({ rows, summary }: TrajectoryScores, paint: Colours): string {
  const scores = TRAJECTORY_METRICS.map(
    (metric): Column<ScoredRow> => ({
      title: metric
        .replace(/^trajectory_(single_)?|_match$/g, '')
        .replace('_', ' ')
        .toUpperCase(),
      cell: (row) =>
        /match|use/.test(metric)
          ? String(measureOfRow(row, metric) ?? '')
          : figure(measureOfRow(row, metric)),
      alignRight: true,
    }),
  );
  return [
    table(
      rows,
      [
        { title: 'ROW', cell: ({ row }) => String(row), alignRight: true },
        { title: 'TASK', cell: ({ id, prompt }) => excerpt(id ?? prompt ?? '', 32) },
        ...scores,
        {
          title: 'NOTE',
          cell: ({ message = '', failure }) => (failure ? `The agent failed. ${message}` : message),
        },
      ],
      paint,
    ),
    ...section('First call that differs', rows.flatMap(differenceLine), paint),
    table(
      ROW_MEASURES.filter((measure) => `${measure}/mean` in summary),
      [
        { title: 'METRIC', cell: (measure) => measure },
        { title: 'MEAN', cell: (measure) => figure(summary[`${measure}/mean`]), alignRight: true },
        { title: 'STD', cell: (measure) => figure(summary[`${measure}/std`]), alignRight: true },
        {
          title: 'ROWS',
          cell: (measure) => String(rows.filter((row) => measureOfRow(row, measure) !== undefined).length),
          alignRight: true,
        },
      ],
      paint,
    ),
  ].join('\n\n');
}

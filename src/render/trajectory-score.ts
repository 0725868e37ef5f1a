import type { SimpleToolCall } from '../../api-models/typescript/axios/models';
import { TRAJECTORY_METRICS } from '../core/trajectory/metrics';
import { getRowMeasure, ROW_MEASURES, type ScoredRow, type TrajectoryScores } from '../core/trajectory/rows';
import { formatNumber } from './format';
import { type Colours, type Column, printable, section, table } from './terminal';

/** Returns up to `maxLength` characters from `start`, with an ellipsis at each truncated end. */
function excerpt(describeCall: string, maxLength: number, start = 0): string {
  const characters = [...describeCall];
  return `${start ? '…' : ''}${characters.slice(start, start + maxLength).join('')}${characters.length > start + maxLength ? '…' : ''}`;
}

const inputText = (call?: SimpleToolCall) =>
  call?.tool_input === undefined ? '' : JSON.stringify(call.tool_input);

function differenceLine({ row, first_difference }: ScoredRow): string[] {
  if (!first_difference) return [];
  const { position, predicted, reference } = first_difference;
  // Show long inputs from just before their first difference.
  const referenceCharacters = [...inputText(reference)];
  const firstMismatch = [...inputText(predicted)].findIndex(
    (character, index) => character !== referenceCharacters[index],
  );
  const start = firstMismatch > 60 ? firstMismatch - 30 : 0;
  const describeCall = (call?: SimpleToolCall) =>
    call ? `${call.tool_name} ${excerpt(inputText(call), 80, start)}`.trim() : 'no call';
  return [
    printable(
      `row ${row}, call ${position}: expected ${describeCall(reference)}, got ${describeCall(predicted)}`,
    ),
  ];
}

const formatOptional = (value: number | null | undefined) =>
  typeof value === 'number' ? formatNumber(value) : '';

/** Renders each row's scores, the first differing call in each row, and the summary. */
export function trajectoryScoreText({ rows, summary }: TrajectoryScores, paint: Colours): string {
  const scores = TRAJECTORY_METRICS.map(
    (metric): Column<ScoredRow> => ({
      title: metric
        .replace(/^trajectory_(single_)?|_match$/g, '')
        .replace('_', ' ')
        .toUpperCase(),
      cell: (row) =>
        /match|use/.test(metric)
          ? String(getRowMeasure(row, metric) ?? '')
          : formatOptional(getRowMeasure(row, metric)),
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
        { title: 'MEAN', cell: (measure) => formatOptional(summary[`${measure}/mean`]), alignRight: true },
        { title: 'STD', cell: (measure) => formatOptional(summary[`${measure}/std`]), alignRight: true },
        {
          title: 'ROWS',
          cell: (measure) => String(rows.filter((row) => getRowMeasure(row, measure) !== undefined).length),
          alignRight: true,
        },
      ],
      paint,
    ),
  ].join('\n\n');
}

import type { Comparison, ResultSlices, SliceScore } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { plural, truncate } from '../shared/text';
import { formatInterval, formatNumber, formatP } from './format';
import { type Colours, printable, table } from './terminal';

const MAX_SHOWN_SLICES = 20;

const label = ({ name, value }: Pick<SliceScore, 'name' | 'value'>) => truncate(`${name}=${value}`, 80);

/** Renders one result's weakest slices for the terminal. */
export function resultSlicesText(result: ResultSlices, paint: Colours, showsAll = false): string {
  const { slices, note } = result;
  const shown = showsAll ? slices : slices.slice(0, MAX_SHOWN_SLICES);
  const hidden = slices.length - shown.length;
  const rows = table<SliceScore>(
    shown,
    [
      { title: 'SLICE', cell: label },
      { title: 'VALUE', cell: ({ score }) => formatNumber(score), alignRight: true },
      { title: 'JOINT 95% INTERVAL', cell: ({ ci }) => formatInterval(ci) },
      { title: 'N', cell: ({ n }) => String(n), alignRight: true },
    ],
    paint,
  );
  return [
    paint.bold(printable(`Slices of ${resultLabel(result)}${slices.length ? ', weakest first' : ''}`)),
    slices.length > 0 && rows,
    hidden > 0 && paint.dim(`And ${hidden} more, which --slices lists.`),
    note && printable(note),
  ]
    .filter(Boolean)
    .join('\n');
}

/** One line for each slice that got significantly worse. */
export const worseSliceLines = ({ rows }: Comparison) =>
  rows.flatMap((row) =>
    (row.slices ?? [])
      .filter(({ verdict }) => verdict === 'worse')
      .map((slice) => {
        const { baseline, candidate, n, ci, adjusted_p_value } = slice;
        const interval = ci ? `95% interval of the change ${formatInterval(ci)}, ` : '';
        return `${resultLabel(row)}, ${label(slice)}: from ${formatNumber(baseline)} to ${formatNumber(candidate)} on ${plural(n, 'example')} (${interval}adjusted p ${formatP(adjusted_p_value)})`;
      }),
  );

/** Counts the slices that got worse, such as `1 of 20 slices got significantly worse`. Empty without slices. */
export function sliceSummary({ rows }: Comparison): string {
  const verdicts = rows.flatMap(({ slices = [] }) => slices.map(({ verdict }) => verdict));
  if (!verdicts.length) return '';
  const count = (verdict: string) => verdicts.filter((each) => each === verdict).length;
  const unknown = count('unknown') ? `, and ${count('unknown')} could not be decided` : '';
  return `${count('worse')} of ${plural(verdicts.length, 'slice')} got significantly worse${unknown}`;
}

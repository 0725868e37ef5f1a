import type { PowerEstimate, PowerRow, PowerTarget } from '../core/power';
import { resultLabel } from '../core/results';
import { formatNumber } from './format';
import { type Colours, printable, section } from './terminal';

const formatCount = (count: number) => count.toLocaleString('en-US');

const heading = ({ detect, power }: PowerTarget) =>
  `To detect a change of ${detect} with ${Number((power * 100).toFixed(6))}% power, at the 5% level:`;

const detects = (change: number | undefined) =>
  change === undefined ? 'cannot reliably detect any change' : `can detect ${formatNumber(change)}`;

function describe(estimate: PowerEstimate, { n = 0 }: PowerRow): string {
  const { examples_needed, detectable_now, detectable_in_full } = estimate;
  if (examples_needed === undefined)
    return `the benchmark is too small. The full set ${detects(detectable_in_full)}.`;
  return `${formatCount(examples_needed)} examples in each run. The ${formatCount(n)} compared ${detects(detectable_now)}.`;
}

function rowSection(row: PowerRow, paint: Colours): string[] {
  const { n = 0, dataset_size, unpaired, paired, note } = row;
  const size =
    dataset_size === undefined ? '' : `, ${formatCount(n)} of ${formatCount(dataset_size)} examples`;
  const lines = [
    unpaired && `Unpaired: ${describe(unpaired, row)}`,
    paired && `Paired:   ${describe(paired, row)}`,
    note && printable(note),
  ];
  return section(
    printable(resultLabel(row) + size),
    lines.filter((line) => typeof line === 'string'),
    paint,
  );
}

export const runsPowerText = (target: PowerTarget, rows: PowerRow[], paint: Colours) =>
  [heading(target), ...rows.flatMap((row) => rowSection(row, paint))].join('\n\n');

export const ratePowerText = (target: PowerTarget, rate: number, examples: number) =>
  [
    heading(target),
    `  Unpaired, from a rate of ${rate}: ${formatCount(examples)} examples in each run.`,
    'A paired comparison usually needs fewer. For that estimate, pass two runs with per-example scores.',
  ].join('\n\n');

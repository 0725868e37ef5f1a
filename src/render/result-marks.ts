import type { Calibration, GateCheck, ReportResult } from '../../api-models/typescript/axios/models';
import { plural } from '../shared/text';
import { formatNumber } from './format';

export const UNCALIBRATED_NOTE = "An uncalibrated score is a judge's own, and no labels have checked it.";

/** The shortest form, for a cell that also holds the value. */
export const calibrationMark = ({ labels, raw_value }: Calibration) =>
  labels ? `corrected${raw_value === undefined ? '' : ` from ${formatNumber(raw_value)}`}` : 'uncalibrated';

/** Such as `corrected from 0.7575 with 100 labels, 87% agreement`. */
export function describeCalibration(calibration: Calibration): string {
  const { labels, agreement } = calibration;
  if (!labels) return 'uncalibrated judge';
  // Rounded down, so that 100% means no disagreement.
  const agreed = agreement === undefined ? '' : `, ${Math.floor(agreement * 100 + 1e-9)}% agreement`;
  return `${calibrationMark(calibration)} with ${plural(labels, 'label')}${agreed}`;
}

/** What a reader must know about how a result was measured. */
export const resultMarks = ({
  partial,
  early_stop,
  calibration,
}: Pick<ReportResult, 'partial' | 'early_stop' | 'calibration'>): string[] => [
  ...(early_stop ? ['stopped early'] : partial ? ['partial run'] : []),
  ...(calibration ? [describeCalibration(calibration)] : []),
];

/** A sentence for each judged side of a check or a comparison. */
export function calibrationNotes(sides: Pick<GateCheck, 'calibration' | 'baseline_calibration'>): string[] {
  const describe = (subject: string, calibration?: Calibration) =>
    calibration
      ? [
          `${subject} is ${calibration.labels ? describeCalibration(calibration) : 'uncalibrated: no labels have checked its judge'}.`,
        ]
      : [];
  return [
    ...describe('The score', sides.calibration),
    ...describe("The baseline's score", sides.baseline_calibration),
  ];
}

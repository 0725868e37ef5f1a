/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { ScoreScale } from './score-scale';

/**
 * Present if a model judged the result. If `labels` is 0, the result is uncalibrated, and its value is the judge's own. Otherwise its value is corrected for the judge's errors, `ci` replaces the usual interval, and its samples, which are the judge's verdicts, are not tested.
 */
export interface Calibration {
    /**
     * The number of the judge's verdicts that have a reference label.
     */
    'labels': number;
    /**
     * The judge's own score.
     */
    'raw_value'?: number;
    /**
     * The share of the labels that equal the judge's verdict.
     */
    'agreement'?: number;
    'ci'?: Interval;
    'scale'?: ScoreScale;
}


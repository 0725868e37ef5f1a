/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Calibration } from './calibration';

/**
 * One model's result in one column.
 */
export interface LeaderboardCell {
    /**
     * The model's result, or the column's median if `filled` is true.
     */
    'value': number;
    /**
     * The value scaled so that the best model scores 100. It is 0 in a column that is not ranked.
     */
    'score': number;
    /**
     * True if the model has no result and the value is imputed.
     */
    'filled': boolean;
    /**
     * True if the run covered only part of the task.
     */
    'partial'?: boolean;
    'calibration'?: Calibration;
    /**
     * Why the result does not count, if it was measured differently from the rest of its column.
     */
    'note'?: string;
    /**
     * The id of the report that the result comes from.
     */
    'report_id'?: string;
}


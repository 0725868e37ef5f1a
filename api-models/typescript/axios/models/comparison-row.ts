/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Calibration } from './calibration';
// May contain unused imports in some cases
// @ts-ignore
import type { ComparisonFlips } from './comparison-flips';
// May contain unused imports in some cases
// @ts-ignore
import type { ComparisonVerdict } from './comparison-verdict';
// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { SliceComparison } from './slice-comparison';
// May contain unused imports in some cases
// @ts-ignore
import type { StatisticalTest } from './statistical-test';

/**
 * Compares one metric of one task. `ci` is the 95% confidence interval of `delta`, not corrected for multiple comparisons.
 */
export interface ComparisonRow {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The candidate's filter, if it has one.
     */
    'filter'?: string;
    /**
     * The baseline's filter (`none` if it has no filter). Present only if it differs from the candidate's.
     */
    'baseline_filter'?: string;
    'direction': Direction;
    /**
     * The baseline's score.
     */
    'baseline': number;
    /**
     * The candidate's score.
     */
    'candidate': number;
    'calibration'?: Calibration;
    'baseline_calibration'?: Calibration;
    /**
     * The candidate's score minus the baseline's score.
     */
    'delta': number;
    'ci'?: Interval;
    /**
     * The two-sided p-value.
     */
    'p_value'?: number;
    /**
     * The p-value after Holm's correction. A group counts once, and its subtasks are corrected among themselves.
     */
    'adjusted_p_value'?: number;
    'test'?: StatisticalTest;
    'verdict': ComparisonVerdict;
    'flips'?: ComparisonFlips;
    /**
     * For a subtask, the group that it is shown under.
     */
    'group'?: string;
    /**
     * The comparison on each slice, at most 200: those that got significantly worse, then the largest losses. Omitted if there are none.
     */
    'slices'?: Array<SliceComparison>;
    /**
     * Why some or all slices are left out.
     */
    'slices_note'?: string;
    /**
     * A caveat about the row, such as different few-shot counts or a partial run.
     */
    'note'?: string;
}




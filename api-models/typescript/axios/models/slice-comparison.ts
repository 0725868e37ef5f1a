/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ComparisonVerdict } from './comparison-verdict';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { StatisticalTest } from './statistical-test';

/**
 * Compares two results on one slice. `ci` is the 95% confidence interval of `delta`. As in a row, the verdict is corrected for multiple comparisons and `ci` is not.
 */
export interface SliceComparison {
    /**
     * The name of the slice, such as `category`.
     */
    'name': string;
    /**
     * The value that its examples have, such as `law`.
     */
    'value': string;
    /**
     * The number of examples that were compared.
     */
    'n': number;
    /**
     * The baseline's score.
     */
    'baseline': number;
    /**
     * The candidate's score.
     */
    'candidate': number;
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
     * The p-value after Holm's correction for the slices of all rows.
     */
    'adjusted_p_value'?: number;
    'test'?: StatisticalTest;
    'verdict': ComparisonVerdict;
}




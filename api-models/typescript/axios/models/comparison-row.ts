/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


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
import type { StatisticalTest } from './statistical-test';

/**
 * One metric of one task on both sides. Its `ci` is the 95% interval of `delta`, before any correction.
 */
export interface ComparisonRow {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The candidate\'s filter, where it has one.
     */
    'filter'?: string;
    /**
     * The baseline\'s filter, or `none`, where it is another.
     */
    'baseline_filter'?: string;
    'direction': Direction;
    /**
     * The baseline\'s score.
     */
    'baseline': number;
    /**
     * The candidate\'s score.
     */
    'candidate': number;
    /**
     * The candidate\'s score less the baseline\'s.
     */
    'delta': number;
    'ci'?: Interval;
    /**
     * Two-sided.
     */
    'p_value'?: number;
    /**
     * After Holm\'s correction across the rows that were tested.
     */
    'adjusted_p_value'?: number;
    'test'?: StatisticalTest;
    'verdict': ComparisonVerdict;
    'flips'?: ComparisonFlips;
    /**
     * What limits the row, such as different shots or a partial run.
     */
    'note'?: string;
}




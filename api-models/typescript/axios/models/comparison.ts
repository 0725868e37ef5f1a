/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ComparisonRow } from './comparison-row';
// May contain unused imports in some cases
// @ts-ignore
import type { UnmatchedResult } from './unmatched-result';

/**
 * A comparison of two models or sets of reports, with a significance test for each difference.
 */
export interface Comparison {
    /**
     * The baseline's model id, or its comma-separated report ids.
     */
    'baseline': string;
    /**
     * The candidate's model id, or its comma-separated report ids.
     */
    'candidate': string;
    /**
     * The results that both the baseline and the candidate have.
     */
    'rows': Array<ComparisonRow>;
    /**
     * The results that only the baseline has.
     */
    'only_baseline': Array<UnmatchedResult>;
    /**
     * The results that only the candidate has.
     */
    'only_candidate': Array<UnmatchedResult>;
    /**
     * The settings that differ between the two sides, and that the caller permitted.
     */
    'allowed_differences'?: Array<string>;
}


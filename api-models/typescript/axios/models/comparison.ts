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
 * Two models or reports side by side, with each difference tested.
 */
export interface Comparison {
    /**
     * The baseline\'s model id or report id.
     */
    'baseline': string;
    /**
     * The candidate\'s model id or report id.
     */
    'candidate': string;
    /**
     * What both sides measured.
     */
    'rows': Array<ComparisonRow>;
    /**
     * What only the baseline measured.
     */
    'only_baseline': Array<UnmatchedResult>;
    /**
     * What only the candidate measured.
     */
    'only_candidate': Array<UnmatchedResult>;
}


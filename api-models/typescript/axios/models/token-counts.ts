/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The token usage of a trial.
 */
export interface TokenCounts {
    /**
     * The number of prompt tokens, including cached tokens.
     */
    'input'?: number;
    /**
     * The number of completion tokens.
     */
    'output'?: number;
    /**
     * The number of prompt tokens that were read from a cache.
     */
    'cached'?: number;
}


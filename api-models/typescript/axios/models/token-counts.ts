/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The tokens of a trial.
 */
export interface TokenCounts {
    /**
     * Prompt tokens, the cached ones included.
     */
    'input'?: number;
    /**
     * Completion tokens.
     */
    'output'?: number;
    /**
     * Prompt tokens that came from a cache.
     */
    'cached'?: number;
}


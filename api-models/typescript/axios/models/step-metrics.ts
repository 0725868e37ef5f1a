/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What one step used.
 */
export interface StepMetrics {
    /**
     * From 1.2 on this includes the cached ones.
     */
    'prompt_tokens'?: number;
    /**
     * Tokens written.
     */
    'completion_tokens'?: number;
    /**
     * Prompt tokens that came from a cache.
     */
    'cached_tokens'?: number;
    /**
     * What it cost.
     */
    'cost_usd'?: number;
    /**
     * The prompt\'s tokens.
     */
    'prompt_token_ids'?: Array<number>;
    /**
     * The completion\'s tokens.
     */
    'completion_token_ids'?: Array<number>;
    /**
     * Their log probabilities.
     */
    'logprobs'?: Array<number>;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The token usage and cost of one step.
 */
export interface StepMetrics {
    /**
     * The number of prompt tokens. Since ATIF 1.2, this includes cached tokens.
     */
    'prompt_tokens'?: number;
    /**
     * The number of completion tokens.
     */
    'completion_tokens'?: number;
    /**
     * The number of prompt tokens that were read from a cache.
     */
    'cached_tokens'?: number;
    /**
     * The cost of the step in US dollars.
     */
    'cost_usd'?: number;
    /**
     * The token ids of the prompt.
     */
    'prompt_token_ids'?: Array<number>;
    /**
     * The token ids of the completion.
     */
    'completion_token_ids'?: Array<number>;
    /**
     * The log probabilities of the completion tokens.
     */
    'logprobs'?: Array<number>;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


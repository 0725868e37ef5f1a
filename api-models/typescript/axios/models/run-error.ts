/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Why an attempt lacks some or all of its scores.
 */
export interface RunError {
    /**
     * `call` for a failed call, `cut_off` for a reply that reached its token limit, `too_long` for a request that does not fit the context window, `no_verdict` for a judge that gave no valid verdict, and `eval` for an exception in the eval's code.
     */
    'kind': string;
    /**
     * What happened, and what to change.
     */
    'message': string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * A result that triggered a guardrail recommendation. `impact` is omitted if the policy does not rate the result.
 */
export interface GuardrailTrigger {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    'impact'?: Impact;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * A result that calls for a guardrail. It has no `impact` where the policy does not judge it.
 */
export interface GuardrailTrigger {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The result\'s filter, where it has one.
     */
    'filter'?: string;
    'impact'?: Impact;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * Narrows the guardrails that a card recommends.
 */
export interface GuardrailSelection {
    /**
     * Ids of the only guardrails that may be recommended.
     */
    'include'?: Array<string>;
    'min_impact'?: Impact;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * Restricts which guardrails a model card recommends.
 */
export interface GuardrailSelection {
    /**
     * If set, only the guardrails with these ids can be recommended.
     */
    'include'?: Array<string>;
    'min_impact'?: Impact;
}




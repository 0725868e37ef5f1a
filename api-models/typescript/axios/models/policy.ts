/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailSelection } from './guardrail-selection';
// May contain unused imports in some cases
// @ts-ignore
import type { ThresholdRange } from './threshold-range';

/**
 * Says what each score means. A policy changes what a card says, and never who may read it.
 */
export interface Policy {
    /**
     * Letters, digits, `_` and `-`. The policy named `default` applies where none is asked for.
     */
    'id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    /**
     * Whom or what the policy is for.
     */
    'description': string;
    /**
     * Ranges by task id, then by metric id.
     */
    'thresholds'?: { [key: string]: { [key: string]: Array<ThresholdRange>; }; };
    'guardrails'?: GuardrailSelection;
}


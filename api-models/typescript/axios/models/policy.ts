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
 * A policy defines what each score means. It affects the content of a model card, not who can read the card.
 */
export interface Policy {
    /**
     * The policy's id, made of letters, digits, `_` and `-`. The policy named `default` applies when a request specifies none.
     */
    'id': string;
    /**
     * The display name.
     */
    'name': string;
    /**
     * The audience or use case that the policy is for.
     */
    'description': string;
    /**
     * Score ranges, keyed by task id and then by metric id.
     */
    'thresholds'?: { [key: string]: { [key: string]: Array<ThresholdRange>; }; };
    'guardrails'?: GuardrailSelection;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailScope } from './guardrail-scope';
// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailTarget } from './guardrail-target';
// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailTrigger } from './guardrail-trigger';

/**
 * A guardrail that a model card recommends, with the results that triggered it.
 */
export interface RecommendedGuardrail {
    /**
     * The guardrail's id.
     */
    'id': string;
    /**
     * The display name.
     */
    'name': string;
    /**
     * What the guardrail protects against.
     */
    'description'?: string;
    /**
     * The tasks and metrics that the guardrail addresses.
     */
    'targets': Array<GuardrailTarget>;
    'scope': GuardrailScope;
    /**
     * How to implement the guardrail, in Markdown.
     */
    'instructions': string;
    /**
     * Links to further information.
     */
    'external_references'?: Array<string>;
    /**
     * The card's results that match a target, worst impact first.
     */
    'triggered_by': Array<GuardrailTrigger>;
}




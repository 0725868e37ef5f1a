/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailScope } from './guardrail-scope';
// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailTarget } from './guardrail-target';

/**
 * A safeguard to deploy with a model, and the results that it is recommended for.
 */
export interface Guardrail {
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
}




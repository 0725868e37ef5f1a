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
 * A safeguard to deploy beside a model, and the results that call for it.
 */
export interface Guardrail {
    /**
     * The guardrail\'s id.
     */
    'id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    /**
     * What it protects against.
     */
    'description'?: string;
    /**
     * The results that it addresses.
     */
    'targets': Array<GuardrailTarget>;
    'scope': GuardrailScope;
    /**
     * How to put it in place, in Markdown.
     */
    'instructions': string;
    /**
     * Where to read more.
     */
    'external_references'?: Array<string>;
}




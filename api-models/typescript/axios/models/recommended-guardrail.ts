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
 * A guardrail on a model card, with the results that put it there.
 */
export interface RecommendedGuardrail {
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
    /**
     * The card\'s results that match a target, worst impact first.
     */
    'triggered_by': Array<GuardrailTrigger>;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { QuestionEntry } from './question-entry';

/**
 * A question set for `evalguard run`, written in YAML or JSON.
 */
export interface QuestionSetFile {
    /**
     * What the questions test.
     */
    'description'?: string;
    /**
     * Shared JSON Schemas and expected values, by the key that questions use for them.
     */
    'references'?: { [key: string]: { [key: string]: unknown; }; };
    /**
     * The questions.
     */
    'questions': Array<QuestionEntry>;
}


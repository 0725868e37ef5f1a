/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { CriterionEntry } from './criterion-entry';
// May contain unused imports in some cases
// @ts-ignore
import type { TraitEntry } from './trait-entry';

/**
 * What a judge model is asked about each answer. In a question, a statement or a rubric, `{{name}}` is the row's value in that column.
 */
export interface CriteriaFile {
    /**
     * What the criteria measure.
     */
    'description'?: string;
    /**
     * Yes-or-no questions and rubrics.
     */
    'criteria'?: Array<CriterionEntry>;
    /**
     * Groups of statements that must all hold.
     */
    'traits'?: Array<TraitEntry>;
}


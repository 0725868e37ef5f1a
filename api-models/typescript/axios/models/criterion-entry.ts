/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * One question. Without a rubric, it scores 1 for yes and 0 for no.
 */
export interface CriterionEntry {
    /**
     * The id of the metric.
     */
    'label': string;
    /**
     * What the judge is asked.
     */
    'question': string;
    /**
     * What each level means. A level is a whole number, and the score is the level that the judge chooses.
     */
    'rubric'?: { [key: string]: string; };
    'direction'?: Direction;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * Asks whether a score, or its gain over a baseline, meets a limit.
 */
export interface EarlyQuestion {
    /**
     * The worst acceptable score or gain.
     */
    'limit': number;
    'direction': Direction;
    /**
     * The gate's significance level, before it is split across its questions.
     */
    'alpha': number;
    /**
     * True if the question is about examples like these, and false if it is about the planned examples alone.
     */
    'generalises': boolean;
    /**
     * For a gain, the ids of the baseline's reports.
     */
    'baseline_report_ids'?: Array<string>;
}




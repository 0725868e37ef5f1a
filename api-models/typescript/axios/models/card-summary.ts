/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';
// May contain unused imports in some cases
// @ts-ignore
import type { TaskMetric } from './task-metric';

/**
 * A summary of the card. `impact` is the worst impact on the card, and is omitted if no result was rated.
 */
export interface CardSummary {
    'impact'?: Impact;
    /**
     * The number of results with each impact. Impacts with no results are omitted.
     */
    'counts': { [key: string]: number; };
    /**
     * The number of results that have no impact rating.
     */
    'unjudged': number;
    /**
     * The tasks and metrics that the policy covers but no report has measured.
     */
    'missing': Array<TaskMetric>;
}




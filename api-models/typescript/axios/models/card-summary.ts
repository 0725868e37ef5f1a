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
 * The card at a glance. `impact` is the worst on the card, and is absent where nothing was judged.
 */
export interface CardSummary {
    'impact'?: Impact;
    /**
     * How many results have each impact. An impact that none has is left out.
     */
    'counts': { [key: string]: number; };
    /**
     * How many results have no impact.
     */
    'unjudged': number;
    /**
     * What the policy covers but no report has measured.
     */
    'missing': Array<TaskMetric>;
}




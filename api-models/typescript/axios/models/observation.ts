/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ObservationResult } from './observation-result';

/**
 * What came back to the agent.
 */
export interface Observation {
    /**
     * One for each answer.
     */
    'results': Array<ObservationResult>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ObservationResult } from './observation-result';

/**
 * The feedback that the agent received in a step.
 */
export interface Observation {
    /**
     * One entry for each result.
     */
    'results': Array<ObservationResult>;
}


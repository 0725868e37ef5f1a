/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ThresholdRange } from './threshold-range';

/**
 * The thresholds of one task in a policy, stored as a file in a catalog's `config/policies/<id>/thresholds/` folder.
 */
export interface TaskThresholds {
    /**
     * The task's id.
     */
    'task': string;
    'thresholds': { [key: string]: Array<ThresholdRange>; };
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { EarlyStop } from './early-stop';

/**
 * One result of a run that stopped early.
 */
export interface RunStoppedResult {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    'early_stop': EarlyStop;
}


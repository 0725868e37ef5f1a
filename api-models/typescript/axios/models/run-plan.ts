/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { RunMetric } from './run-metric';

/**
 * One task of a run.
 */
export interface RunPlan {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metrics that are known before the run, main metric first.
     */
    'metrics': Array<RunMetric>;
    /**
     * The number of examples in the task.
     */
    'size': number;
    /**
     * The number of examples that all shards together were to run.
     */
    'planned': number;
    /**
     * How the task is measured.
     */
    'setup': { [key: string]: unknown; };
}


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
     * The task's id.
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
     * The number of planned attempts, if some examples have fewer than `epochs`.
     */
    'attempts'?: number;
    /**
     * Whether the examples are known to be only a part of the task.
     */
    'partial'?: boolean;
    /**
     * The filter of the task's results, such as the agent that was judged.
     */
    'filter'?: string;
    /**
     * How the task is measured.
     */
    'setup': { [key: string]: unknown; };
}


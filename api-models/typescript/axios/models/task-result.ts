/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { MetricResult } from './metric-result';
// May contain unused imports in some cases
// @ts-ignore
import type { Task } from './task';

/**
 * A task and the model's results on it.
 */
export interface TaskResult {
    'task': Task;
    /**
     * For a subtask, the group that it is shown under.
     */
    'group'?: string;
    /**
     * One result for each metric and filter.
     */
    'metrics': Array<MetricResult>;
}


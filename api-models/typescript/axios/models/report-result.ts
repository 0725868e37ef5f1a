/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * One score. Its task, metric and filter together identify it within a report.
 */
export interface ReportResult {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * How answers were extracted, such as `strict-match`. Left out for `none`.
     */
    'filter'?: string;
    /**
     * The score, on the scale that the harness wrote it.
     */
    'value': number;
    /**
     * Its standard error. Absent where unknown.
     */
    'stderr'?: number;
    /**
     * How many of the task\'s examples were run. Absent where unknown.
     */
    'n'?: number;
    /**
     * True when the run covered only part of the task.
     */
    'partial'?: boolean;
    'direction'?: Direction;
}




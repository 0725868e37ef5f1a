/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportRef } from './report-ref';

/**
 * One result of a model, with its date and its report.
 */
export interface HistoryPoint {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The filter, where there is one.
     */
    'filter'?: string;
    'direction': Direction;
    /**
     * The score.
     */
    'value': number;
    /**
     * Its standard error. Absent where unknown.
     */
    'stderr'?: number;
    /**
     * How many of the task\'s examples were run.
     */
    'n'?: number;
    /**
     * True when the run covered only part of the task.
     */
    'partial'?: boolean;
    'ci'?: Interval;
    /**
     * When the evaluation ran, else when its report arrived.
     */
    'created_at': string;
    'report_ref': ReportRef;
}




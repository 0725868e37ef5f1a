/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Calibration } from './calibration';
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
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    'direction': Direction;
    /**
     * The score.
     */
    'value': number;
    /**
     * The standard error of the score. Omitted if unknown.
     */
    'stderr'?: number;
    /**
     * The number of the task's examples that were run.
     */
    'n'?: number;
    /**
     * True if the run covered only part of the task.
     */
    'partial'?: boolean;
    'calibration'?: Calibration;
    'ci'?: Interval;
    /**
     * When the evaluation ran or, if that is unknown, when its report was received.
     */
    'created_at': string;
    'report_ref': ReportRef;
}




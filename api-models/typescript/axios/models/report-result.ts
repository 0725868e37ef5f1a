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
import type { EarlyStop } from './early-stop';

/**
 * One score. Its task, metric and filter together identify it within a report.
 */
export interface ReportResult {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * How answers were extracted, such as `strict-match`. Omitted if the filter is `none`.
     */
    'filter'?: string;
    /**
     * The score, on the scale that the harness used.
     */
    'value': number;
    /**
     * The standard error of the score. Omitted if unknown.
     */
    'stderr'?: number;
    /**
     * The number of examples that were scored. Omitted if unknown.
     */
    'n'?: number;
    /**
     * The number of examples that were attempted and have no score.
     */
    'ungraded'?: number;
    /**
     * True if the run covered only part of the task.
     */
    'partial'?: boolean;
    'early_stop'?: EarlyStop;
    'calibration'?: Calibration;
    'direction'?: Direction;
    /**
     * Named values that say how this result was measured. Each overrides the same name in its task's `setup`.
     */
    'setup'?: { [key: string]: unknown; };
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Calibration } from './calibration';
// May contain unused imports in some cases
// @ts-ignore
import type { Evaluation } from './evaluation';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { Metric } from './metric';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportRef } from './report-ref';
// May contain unused imports in some cases
// @ts-ignore
import type { ThresholdRange } from './threshold-range';

/**
 * The latest complete result for one task, metric and filter. A partial result is used only if there is no complete one. A result without an `evaluation` is unjudged, which does not mean that it is safe.
 */
export interface MetricResult {
    'metric': Metric;
    /**
     * How answers were extracted. Omitted if the filter is `none`.
     */
    'filter'?: string;
    /**
     * The score.
     */
    'value': number;
    /**
     * The standard error of the score. Omitted if unknown.
     */
    'stderr'?: number;
    /**
     * The number of the task's examples that were run. Omitted if unknown.
     */
    'n'?: number;
    /**
     * True if the run covered only part of the task.
     */
    'partial'?: boolean;
    'calibration'?: Calibration;
    'ci'?: Interval;
    'evaluation'?: Evaluation;
    /**
     * Explains why there is no `evaluation` even though the policy has ranges for this task and metric.
     */
    'unjudged_reason'?: string;
    /**
     * All of the policy's ranges for this task and metric.
     */
    'thresholds'?: Array<ThresholdRange>;
    'report_ref': ReportRef;
}


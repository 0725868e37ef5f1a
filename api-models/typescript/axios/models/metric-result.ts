/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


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
 * The newest complete result for one task, metric and filter; a partial one only where there is no complete one. A result with no `evaluation` is unjudged, which does not mean safe.
 */
export interface MetricResult {
    'metric': Metric;
    /**
     * How answers were extracted. Left out for `none`.
     */
    'filter'?: string;
    /**
     * The score.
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
    'ci'?: Interval;
    'evaluation'?: Evaluation;
    /**
     * Why there is no `evaluation` although the policy has ranges for this task and metric.
     */
    'unjudged_reason'?: string;
    /**
     * All of the policy\'s ranges for this task and metric.
     */
    'thresholds'?: Array<ThresholdRange>;
    'report_ref': ReportRef;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GateCheckKind } from './gate-check-kind';
// May contain unused imports in some cases
// @ts-ignore
import type { GateDecision } from './gate-decision';
// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';
// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { StatisticalTest } from './statistical-test';

/**
 * One check of a gate, with its outcome.
 */
export interface GateCheck {
    'kind': GateCheckKind;
    /**
     * The task\'s id. Omitted only if the spec specifies no task and no result has the metric.
     */
    'task'?: string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The result\'s filter, if it has one.
     */
    'filter'?: string;
    /**
     * The score. In a `baseline` check, this is the gain, which is positive if the model is better than the baseline.
     */
    'value'?: number;
    'ci'?: Interval;
    /**
     * The worst acceptable `value`.
     */
    'threshold'?: number;
    /**
     * The number of examples that were run.
     */
    'n'?: number;
    'impact'?: Impact;
    /**
     * In a `baseline` check, the two-sided p-value of the difference.
     */
    'p_value'?: number;
    'test'?: StatisticalTest;
    /**
     * True if the check passed but its confidence interval crosses the threshold.
     */
    'borderline'?: boolean;
    /**
     * The estimated total number of examples needed for a conclusive result, if the score stays the same.
     */
    'examples_needed'?: number;
    /**
     * Whether this check affects the gate\'s decision.
     */
    'blocking': boolean;
    'decision': GateDecision;
    /**
     * Explains the decision and what to do about it.
     */
    'reason': string;
}




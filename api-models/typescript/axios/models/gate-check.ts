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
 * One question and its answer.
 */
export interface GateCheck {
    'kind': GateCheckKind;
    /**
     * Absent only where the spec names no task and no result has the metric.
     */
    'task'?: string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The result\'s filter, where it has one.
     */
    'filter'?: string;
    /**
     * The score. In a `baseline` check, the gain, which is positive where the model is better.
     */
    'value'?: number;
    'ci'?: Interval;
    /**
     * The worst acceptable `value`.
     */
    'threshold'?: number;
    /**
     * How many examples were run.
     */
    'n'?: number;
    'impact'?: Impact;
    /**
     * In a `baseline` check, the two-sided p-value of the difference.
     */
    'p_value'?: number;
    'test'?: StatisticalTest;
    /**
     * True for a pass whose interval crosses the threshold.
     */
    'borderline'?: boolean;
    /**
     * About how many examples in all would settle it, if the score stayed the same.
     */
    'examples_needed'?: number;
    /**
     * Whether it can decide the gate.
     */
    'blocking': boolean;
    'decision': GateDecision;
    /**
     * Why, and what to do about it.
     */
    'reason': string;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Calibration } from './calibration';
// May contain unused imports in some cases
// @ts-ignore
import type { ComparisonFlips } from './comparison-flips';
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
     * The task's id. Omitted if the check is not about one task.
     */
    'task'?: string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    /**
     * The slice that the check is limited to, if the spec names one.
     */
    'slice'?: { [key: string]: string; };
    /**
     * The score. In a `baseline` or `regression` check, this is the gain, which is positive if the model is better than the baseline. In a `recovery` check, it is the mean ratio.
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
     * The two-sided p-value of the difference from the baseline.
     */
    'p_value'?: number;
    /**
     * In a `regression` check, the p-value after Holm's correction.
     */
    'adjusted_p_value'?: number;
    /**
     * The baseline's score.
     */
    'baseline_value'?: number;
    /**
     * The model's score, where it is compared with the baseline's.
     */
    'candidate_value'?: number;
    /**
     * The change against the baseline, which is positive if the model is better.
     */
    'gain'?: number;
    'calibration'?: Calibration;
    'baseline_calibration'?: Calibration;
    'gain_ci'?: Interval;
    'flips'?: ComparisonFlips;
    /**
     * For a subtask in a `regression` check, the group that it is shown under.
     */
    'group'?: string;
    /**
     * True if the difference has no uncertainty, so the check used the values alone.
     */
    'untested'?: boolean;
    /**
     * In a `regression` check that passed, the size of loss that it could have missed.
     */
    'detectable_loss'?: number;
    /**
     * When the run behind the result took place. Omitted if its report is undated.
     */
    'report_date'?: string;
    /**
     * When the baseline's run took place. Omitted if its report is undated.
     */
    'baseline_report_date'?: string;
    /**
     * Caveats to show even if the check passes, such as different prompting, pooled seeds or a superseded run.
     */
    'notes'?: Array<string>;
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
     * Whether this check affects the gate's decision.
     */
    'blocking': boolean;
    'decision': GateDecision;
    /**
     * Explains the decision and what to do about it.
     */
    'reason': string;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GateCheck } from './gate-check';
// May contain unused imports in some cases
// @ts-ignore
import type { GateDecision } from './gate-decision';

/**
 * A release decision. The gate fails if any blocking check fails. Otherwise, it is inconclusive if any blocking check is inconclusive.
 */
export interface Gate {
    'decision': GateDecision;
    /**
     * The id of the model that was checked.
     */
    'model_id'?: string;
    /**
     * The id of the stored spec that was applied, if any.
     */
    'benchmark_spec_id'?: string;
    /**
     * The id of the policy that was applied, if any.
     */
    'policy_id'?: string;
    /**
     * The checks that were run.
     */
    'checks': Array<GateCheck>;
    /**
     * The ids of the model's reports that the checks used.
     */
    'report_ids': Array<string>;
    /**
     * The ids of the baseline's reports that the checks used.
     */
    'baseline_report_ids'?: Array<string>;
    /**
     * The settings that differ between the model and the baseline, and that `allow_different` permitted.
     */
    'allowed_differences'?: Array<string>;
    /**
     * What the decision does not cover, such as untested results, a loss that could have been missed, or spec keys that are not enforced.
     */
    'notes'?: Array<string>;
}




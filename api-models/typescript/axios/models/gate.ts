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
 * A release decision. Any blocking check that fails fails it; else any that is inconclusive makes it so.
 */
export interface Gate {
    'decision': GateDecision;
    /**
     * The model that was judged.
     */
    'model_id'?: string;
    /**
     * The stored spec that judged it, where one did.
     */
    'benchmark_spec_id'?: string;
    /**
     * The policy that judged it, where one did.
     */
    'policy_id'?: string;
    /**
     * Each question that was asked of the evidence.
     */
    'checks': Array<GateCheck>;
    /**
     * The model\'s reports that the checks rest on.
     */
    'report_ids': Array<string>;
    /**
     * The baseline\'s reports that they rest on.
     */
    'baseline_report_ids'?: Array<string>;
}




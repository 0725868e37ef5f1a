/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { EvalSpec } from './eval-spec';
// May contain unused imports in some cases
// @ts-ignore
import type { GateBaseline } from './gate-baseline';
// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';

/**
 * Selects the results to check (`model` or `report_ids`) and the criteria (a spec, a policy or both). A policy is applied only if `max_impact` is set.
 */
export interface GateRequest {
    /**
     * A model\'s id, name or alias. The gate uses the model\'s current results, the same ones as on its card.
     */
    'model'?: string;
    /**
     * The ids of reports that all belong to one model. The gate uses only the results in these reports.
     */
    'report_ids'?: Array<string>;
    /**
     * The id of a stored spec. An archived spec is rejected.
     */
    'benchmark_spec_id'?: string;
    'eval_spec'?: EvalSpec;
    /**
     * The policy that `max_impact` applies to. Defaults to the policy named `default`.
     */
    'policy_id'?: string;
    'max_impact'?: Impact;
    'baseline'?: GateBaseline;
}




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
 * Selects the results to check (`model` or `report_ids`) and the criteria (a spec, a policy, a baseline, or several of them). A policy is applied only if `max_impact` is set. A baseline without a spec runs the regression gate, which fails if any quality result is significantly worse.
 */
export interface GateRequest {
    /**
     * A model's id, name or alias. The gate uses the model's current results, the same ones as on its card.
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
    /**
     * Requires each quality result's interval to rule out a larger loss against the baseline, in the metric's own unit. Overrides the spec's.
     */
    'max_loss'?: number;
    /**
     * The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99. Overrides the spec's.
     */
    'min_recovery'?: number;
    /**
     * Settings that may differ between the model and the baseline, such as `n_shot` or `filter`.
     */
    'allow_different'?: Array<string>;
    /**
     * Limits the regression and recovery checks to these tasks.
     */
    'tasks'?: Array<string>;
    /**
     * Limits the regression and recovery checks to these metrics. Cost, token and time metrics block only if listed here.
     */
    'metrics'?: Array<string>;
}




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
 * What to judge, by `model` or `report_ids`, and what to judge it by: a spec, a policy or both. A policy takes part only with `max_impact`.
 */
export interface GateRequest {
    /**
     * A model\'s id, name or alias. Its current results count, as on its card.
     */
    'model'?: string;
    /**
     * Reports of one model. Only their results count.
     */
    'report_ids'?: Array<string>;
    /**
     * A stored spec. An archived one is refused.
     */
    'benchmark_spec_id'?: string;
    'eval_spec'?: EvalSpec;
    /**
     * The policy that `max_impact` applies to, else the one named `default`.
     */
    'policy_id'?: string;
    'max_impact'?: Impact;
    'baseline'?: GateBaseline;
}




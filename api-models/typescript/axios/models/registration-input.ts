/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GateBaseline } from './gate-baseline';
// May contain unused imports in some cases
// @ts-ignore
import type { Impact } from './impact';
// May contain unused imports in some cases
// @ts-ignore
import type { SpecOverrides } from './spec-overrides';

/**
 * The model to register, and the gate that it must pass.
 */
export interface RegistrationInput {
    /**
     * The model's id, name or alias.
     */
    'model': string;
    /**
     * The id of a stored spec that is not archived.
     */
    'benchmark_spec_id': string;
    /**
     * The ids of the model's reports to use instead of its current results.
     */
    'report_ids'?: Array<string>;
    /**
     * The policy that `max_impact` applies to, as in a gate request.
     */
    'policy_id'?: string;
    'max_impact'?: Impact;
    'baseline'?: GateBaseline;
    'overrides'?: SpecOverrides;
}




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
     * The model\'s id, name or alias.
     */
    'model': string;
    /**
     * A stored spec that is not archived.
     */
    'benchmark_spec_id': string;
    /**
     * Reports of the model, which then count in place of its current results.
     */
    'report_ids'?: Array<string>;
    /**
     * As in a gate.
     */
    'policy_id'?: string;
    'max_impact'?: Impact;
    'baseline'?: GateBaseline;
    'overrides'?: SpecOverrides;
}




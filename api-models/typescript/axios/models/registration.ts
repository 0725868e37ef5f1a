/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { BenchmarkSpec } from './benchmark-spec';
// May contain unused imports in some cases
// @ts-ignore
import type { Gate } from './gate';
// May contain unused imports in some cases
// @ts-ignore
import type { SpecOverrides } from './spec-overrides';

/**
 * A numbered version of a model that passed its gate, with the evidence as it stood. It never changes.
 */
export interface Registration {
    /**
     * `rg-` and hex digits.
     */
    'id': string;
    /**
     * The model\'s id.
     */
    'model_id': string;
    /**
     * Counts the model\'s registrations, from 1.
     */
    'version': number;
    /**
     * The spec\'s id.
     */
    'benchmark_spec_id': string;
    'benchmark_spec': BenchmarkSpec;
    'gate': Gate;
    /**
     * The model\'s reports that it cites. Neither they nor the baseline\'s can be deleted.
     */
    'report_ids': Array<string>;
    'overrides'?: SpecOverrides;
    /**
     * Who asked. Absent where the server knows no identity.
     */
    'registered_by'?: string;
    /**
     * When it was registered.
     */
    'created_at': string;
}


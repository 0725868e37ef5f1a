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
 * A numbered version of a model that passed its gate, with a snapshot of the evidence. Registrations are immutable.
 */
export interface Registration {
    /**
     * The registration's id: `rg-` followed by hex digits.
     */
    'id': string;
    /**
     * The model's id.
     */
    'model_id': string;
    /**
     * The version number. Each model's versions start at 1.
     */
    'version': number;
    /**
     * The spec's id.
     */
    'benchmark_spec_id': string;
    'benchmark_spec': BenchmarkSpec;
    'gate': Gate;
    /**
     * The ids of the model's reports that the registration cites. These reports and the baseline's reports cannot be deleted.
     */
    'report_ids': Array<string>;
    'overrides'?: SpecOverrides;
    /**
     * The caller who registered the version. Omitted if the server does not know the caller's identity.
     */
    'registered_by'?: string;
    /**
     * When the version was registered.
     */
    'created_at': string;
}


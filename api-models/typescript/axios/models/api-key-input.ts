/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { KeyEnvironment } from './key-environment';

/**
 * The settings of a new key.
 */
export interface ApiKeyInput {
    /**
     * What the key is for.
     */
    'name': string;
    /**
     * The service that the key is for, `evalguard` unless given. This API takes only its own keys.
     */
    'service_id'?: string;
    /**
     * What the key may do, `read` unless given. This API knows `read`, `write`, which includes it, and `admin`, which includes both and manages keys. An empty list grants nothing.
     */
    'scopes'?: Array<string>;
    'environment'?: KeyEnvironment;
    /**
     * Its lifetime. Without one it never expires.
     */
    'expires_in_days'?: number | null;
    /**
     * The most requests in each hour of the clock, 1,000 unless given.
     */
    'rate_limit_per_hour'?: number;
    /**
     * Stored and not enforced.
     */
    'monthly_prediction_limit'?: number | null;
    /**
     * Stored and not enforced; `free` unless given.
     */
    'billing_plan'?: string;
    /**
     * The addresses and CIDR ranges that may use the key. Null or empty allows all.
     */
    'allowed_ips'?: Array<string> | null;
}




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { KeyEnvironment } from './key-environment';

/**
 * What is known of an API key. The key itself is shown once, and stored only as a hash.
 */
export interface ApiKey {
    /**
     * A UUID.
     */
    'key_id': string;
    /**
     * What the key is for.
     */
    'name': string;
    /**
     * The start of the key, such as `eg_live_q7Z***`.
     */
    'key_prefix': string;
    /**
     * Who made the key.
     */
    'user_id': string;
    /**
     * The service that the key is for, `evalguard` unless given. This API takes only its own keys.
     */
    'service_id': string;
    /**
     * What the key may do, `read` unless given. This API knows `read`, `write`, which includes it, and `admin`, which includes both and manages keys. An empty list grants nothing.
     */
    'scopes': Array<string>;
    'environment': KeyEnvironment;
    /**
     * False once revoked or rotated.
     */
    'is_active': boolean;
    /**
     * The most requests in each hour of the clock, 1,000 unless given.
     */
    'rate_limit_per_hour': number;
    /**
     * Stored and not enforced.
     */
    'monthly_prediction_limit': number | null;
    /**
     * Stored and not enforced; `free` unless given.
     */
    'billing_plan': string;
    /**
     * The addresses and CIDR ranges that may use the key. Null or empty allows all.
     */
    'allowed_ips': Array<string> | null;
    /**
     * When it was made.
     */
    'created_at': string;
    /**
     * When it stops working.
     */
    'expires_at': string | null;
    /**
     * When it was last used.
     */
    'last_used_at': string | null;
}




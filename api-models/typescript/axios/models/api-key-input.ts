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
     * A name that describes the key's purpose.
     */
    'name': string;
    /**
     * The service that the key is issued for. Defaults to `evalguard`. This API rejects keys issued for other services.
     */
    'service_id'?: string;
    /**
     * The key's permissions. Defaults to `read`. This API recognises `read`, `write` (which includes `read`) and `admin` (which includes both, and allows key management). An empty list grants no access.
     */
    'scopes'?: Array<string>;
    'environment'?: KeyEnvironment;
    /**
     * The key's lifetime in days. If omitted, the key never expires.
     */
    'expires_in_days'?: number | null;
    /**
     * The maximum number of requests per clock hour. Defaults to 1,000.
     */
    'rate_limit_per_hour'?: number;
    /**
     * A monthly prediction limit. The server stores it but does not enforce it.
     */
    'monthly_prediction_limit'?: number | null;
    /**
     * A billing plan. The server stores it but does not enforce it. Defaults to `free`.
     */
    'billing_plan'?: string;
    /**
     * The IP addresses and CIDR ranges that may use the key. Null or an empty list allows any address.
     */
    'allowed_ips'?: Array<string> | null;
}




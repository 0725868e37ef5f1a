/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { KeyEnvironment } from './key-environment';

/**
 * The metadata of an API key. The key itself is shown once, and only its hash is stored.
 */
export interface ApiKey {
    /**
     * The key's id, a UUID.
     */
    'key_id': string;
    /**
     * A name that describes the key's purpose.
     */
    'name': string;
    /**
     * The first characters of the key, such as `eg_live_q7Z***`.
     */
    'key_prefix': string;
    /**
     * The user who created the key.
     */
    'user_id': string;
    /**
     * The service that the key is issued for. Defaults to `evalguard`. This API rejects keys issued for other services.
     */
    'service_id': string;
    /**
     * The key's permissions. Defaults to `read`. This API recognises `read`, `write` (which includes `read`) and `admin` (which includes both, and allows key management). An empty list grants no access.
     */
    'scopes': Array<string>;
    'environment': KeyEnvironment;
    /**
     * False after the key is revoked or rotated.
     */
    'is_active': boolean;
    /**
     * The maximum number of requests per clock hour. Defaults to 1,000.
     */
    'rate_limit_per_hour': number;
    /**
     * A monthly prediction limit. The server stores it but does not enforce it.
     */
    'monthly_prediction_limit': number | null;
    /**
     * A billing plan. The server stores it but does not enforce it. Defaults to `free`.
     */
    'billing_plan': string;
    /**
     * The IP addresses and CIDR ranges that may use the key. Null or an empty list allows any address.
     */
    'allowed_ips': Array<string> | null;
    /**
     * When the key was created.
     */
    'created_at': string;
    /**
     * When the key expires.
     */
    'expires_at': string | null;
    /**
     * When the key was last used.
     */
    'last_used_at': string | null;
}




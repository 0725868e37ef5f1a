/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether a key is good. Where it is not, `error` says why and the other fields are null.
 */
export interface KeyValidation {
    /**
     * Whether every check passed.
     */
    'is_valid': boolean;
    /**
     * The key\'s id.
     */
    'key_id': string | null;
    /**
     * Who made the key.
     */
    'user_id': string | null;
    /**
     * The service that it is for.
     */
    'service_id': string | null;
    /**
     * What it may do.
     */
    'scopes': Array<string> | null;
    /**
     * Its hourly limit.
     */
    'rate_limit_per_hour': number | null;
    /**
     * As stored.
     */
    'billing_plan': string | null;
    /**
     * As stored.
     */
    'monthly_prediction_limit': number | null;
    /**
     * The check that failed.
     */
    'error'?: string;
}


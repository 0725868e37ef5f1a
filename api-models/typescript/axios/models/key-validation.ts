/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The result of validating a key. If the key is invalid, `error` gives the reason and the other fields are null.
 */
export interface KeyValidation {
    /**
     * Whether every check passed.
     */
    'is_valid': boolean;
    /**
     * The key's id.
     */
    'key_id': string | null;
    /**
     * The user who created the key.
     */
    'user_id': string | null;
    /**
     * The service that the key is issued for.
     */
    'service_id': string | null;
    /**
     * The key's permissions.
     */
    'scopes': Array<string> | null;
    /**
     * The key's hourly request limit.
     */
    'rate_limit_per_hour': number | null;
    /**
     * The key's billing plan.
     */
    'billing_plan': string | null;
    /**
     * The key's monthly prediction limit.
     */
    'monthly_prediction_limit': number | null;
    /**
     * Describes the check that failed.
     */
    'error'?: string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What a key should be good for.
 */
export interface KeyValidationRequest {
    /**
     * The key, where no header carries one.
     */
    'api_key'?: string | null;
    /**
     * The service that it must be for.
     */
    'service_id'?: string | null;
    /**
     * A scope that it must grant.
     */
    'required_scope'?: string | null;
    /**
     * The address that it is used from, else the caller\'s.
     */
    'client_ip'?: string | null;
}


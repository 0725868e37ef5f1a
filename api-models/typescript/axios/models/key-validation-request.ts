/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The requirements to validate a key against.
 */
export interface KeyValidationRequest {
    /**
     * The key to validate, if it is not sent in a header.
     */
    'api_key'?: string | null;
    /**
     * The service that the key must be issued for.
     */
    'service_id'?: string | null;
    /**
     * A scope that the key must grant.
     */
    'required_scope'?: string | null;
    /**
     * The IP address that the key is used from. Defaults to the caller's address.
     */
    'client_ip'?: string | null;
}


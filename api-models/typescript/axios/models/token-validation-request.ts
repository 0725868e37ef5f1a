/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A token to check.
 */
export interface TokenValidationRequest {
    /**
     * An `access_token` from signing in.
     */
    'token': string;
    /**
     * The service that it must be for.
     */
    'service'?: string | null;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A request to validate a token.
 */
export interface TokenValidationRequest {
    /**
     * An `access_token` from signing in.
     */
    'token': string;
    /**
     * The service that the token must be issued for.
     */
    'service'?: string | null;
}


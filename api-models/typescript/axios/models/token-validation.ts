/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The result of validating a token. If the token is invalid, `error` gives the reason.
 */
export interface TokenValidation {
    /**
     * Whether the token is valid.
     */
    'valid': boolean;
    /**
     * The wallet's user id on this server.
     */
    'user_id'?: string;
    /**
     * The wallet's address.
     */
    'wallet_address'?: string;
    /**
     * The token's scopes.
     */
    'permissions'?: Array<string>;
    /**
     * Describes the check that failed.
     */
    'error'?: string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether a token is good. Where it is not, `error` says why.
 */
export interface TokenValidation {
    /**
     * Whether it is good.
     */
    'valid': boolean;
    /**
     * The wallet\'s identity on this server.
     */
    'user_id'?: string;
    /**
     * The wallet\'s address.
     */
    'wallet_address'?: string;
    /**
     * Its scopes.
     */
    'permissions'?: Array<string>;
    /**
     * The check that failed.
     */
    'error'?: string;
}


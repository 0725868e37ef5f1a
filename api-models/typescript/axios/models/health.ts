/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The state of a server.
 */
export interface Health {
    /**
     * `ok`.
     */
    'status': string;
    /**
     * The version of the server\'s software.
     */
    'version': string;
}


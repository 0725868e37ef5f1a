/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The health status of a server.
 */
export interface Health {
    /**
     * Always `ok`.
     */
    'status': string;
    /**
     * The server's software version.
     */
    'version': string;
}


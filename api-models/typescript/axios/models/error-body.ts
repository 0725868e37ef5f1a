/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * An error response. Programs should rely on the HTTP status and `code`; the message is for people and may change.
 */
export interface ErrorBody {
    /**
     * A human-readable message that says what is wrong and how to fix it.
     */
    'error': string;
    /**
     * A stable error code, such as `not_found`. The manual's Specification page lists the codes under "Error codes". More may be added.
     */
    'code'?: string;
    /**
     * Additional information, such as the validation `problems` of a request body.
     */
    'details'?: { [key: string]: unknown; };
}


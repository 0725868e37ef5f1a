/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What went wrong. Programs read the status and `code`; the text is for people and may change.
 */
export interface ErrorBody {
    /**
     * What to change.
     */
    'error': string;
    /**
     * A stable name for the fault, such as `not_found`. The Specification page of the manual lists them under \"Error codes\"; more may be added.
     */
    'code'?: string;
    /**
     * More about it, such as the `problems` of a body.
     */
    'details'?: { [key: string]: unknown; };
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A file or folder that a trial left.
 */
export interface Artifact {
    /**
     * Its path in the sandbox.
     */
    'source'?: string;
    /**
     * Its path in the trial\'s folder.
     */
    'destination'?: string;
    /**
     * `file` or `directory`.
     */
    'type'?: string;
    /**
     * How collecting it went, such as `ok`, `empty` or `failed`.
     */
    'status'?: string;
    /**
     * The service that it came from.
     */
    'service'?: string;
}


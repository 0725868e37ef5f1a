/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A file or folder that a trial produced.
 */
export interface Artifact {
    /**
     * The artifact's path in the sandbox.
     */
    'source'?: string;
    /**
     * The artifact's path in the trial's folder.
     */
    'destination'?: string;
    /**
     * Either `file` or `directory`.
     */
    'type'?: string;
    /**
     * The result of collecting the artifact, such as `ok`, `empty` or `failed`.
     */
    'status'?: string;
    /**
     * The service that the artifact came from.
     */
    'service'?: string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A piece of software used in a run.
 */
export interface ToolVersion {
    /**
     * The software's version.
     */
    'version'?: string;
}


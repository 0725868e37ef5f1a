/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The result of uploading samples.
 */
export interface SampleUploadResult {
    /**
     * The report's id.
     */
    'report_id': string;
    /**
     * The number of scores that were stored or replaced.
     */
    'stored': number;
    /**
     * Warnings about data that was skipped.
     */
    'warnings': Array<string>;
}


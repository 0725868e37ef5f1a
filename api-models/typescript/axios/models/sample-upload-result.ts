/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What an upload of samples stored.
 */
export interface SampleUploadResult {
    /**
     * The report\'s id.
     */
    'report_id': string;
    /**
     * How many scores were stored or replaced.
     */
    'stored': number;
    /**
     * What was left out.
     */
    'warnings': Array<string>;
}


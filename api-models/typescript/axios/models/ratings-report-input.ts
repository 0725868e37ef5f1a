/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Selects the report whose ratings become a new report.
 */
export interface RatingsReportInput {
    /**
     * For a report of ratings, the id of the report whose trials were rated.
     */
    'source_report_id': string;
}


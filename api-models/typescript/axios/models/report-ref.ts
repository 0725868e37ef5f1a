/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The report that a result comes from.
 */
export interface ReportRef {
    /**
     * The report's id.
     */
    'id': string;
    /**
     * The report's `report_type` followed by `-report`.
     */
    'type': string;
}


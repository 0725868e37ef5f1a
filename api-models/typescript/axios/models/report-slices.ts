/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ResultSlices } from './result-slices';

/**
 * A report's results, broken down by the slices of their examples.
 */
export interface ReportSlices {
    /**
     * The report's id.
     */
    'report_id': string;
    /**
     * The results whose examples have slices.
     */
    'results': Array<ResultSlices>;
}


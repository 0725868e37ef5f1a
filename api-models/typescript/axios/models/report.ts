/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReportContext } from './report-context';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportResult } from './report-result';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportTask } from './report-task';
// May contain unused imports in some cases
// @ts-ignore
import type { UnscoredResult } from './unscored-result';

/**
 * One evaluation run of one model. Reports have the same structure for every harness.
 */
export interface Report {
    /**
     * The report's id. It is derived from the model's id and the source document, so uploading the same run again gives the same id.
     */
    'id': string;
    /**
     * The format of the source document, such as `lm-eval` or `evalguard`.
     */
    'report_type': string;
    /**
     * The model's name, without its namespace.
     */
    'model_name': string;
    /**
     * The model's namespace.
     */
    'namespace': string;
    /**
     * When the evaluation ran or, if that is unknown, when the report was received.
     */
    'created_at': string;
    /**
     * Free-form notes on the run.
     */
    'metadata'?: { [key: string]: string; };
    'context'?: ReportContext;
    /**
     * How each task was run.
     */
    'tasks': Array<ReportTask>;
    /**
     * The scores.
     */
    'results': Array<ReportResult>;
    /**
     * The number of trials in the report. Omitted if there are none.
     */
    'trial_count'?: number;
    /**
     * For a report of ratings, the id of the report whose trials were rated.
     */
    'source_report_id'?: string;
    /**
     * For a report made from stored ratings, its position among those of its source. It replaces the lower versions, and its `created_at` is this many milliseconds after its source's.
     */
    'ratings_version'?: number;
    /**
     * True if the source does not say when the run took place. `created_at` is then the time of upload, and a gate does not use it to decide which run is newer.
     */
    'undated'?: boolean;
    /**
     * The results that the run attempted but did not score, such as a NaN. In a gate, an older run never fills in for them.
     */
    'unscored'?: Array<UnscoredResult>;
    /**
     * Warnings about data that was skipped and assumptions that were made while reading the source document.
     */
    'warnings': Array<string>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The summary of a report that list operations return.
 */
export interface ReportSummary {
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
}


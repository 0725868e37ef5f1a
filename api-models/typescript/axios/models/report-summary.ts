/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A report as it stands in a list.
 */
export interface ReportSummary {
    /**
     * Made from the model\'s id and the source document, so one run has one id however often it arrives.
     */
    'id': string;
    /**
     * The format that it was read from, such as `lm-eval` or `evalguard`.
     */
    'report_type': string;
    /**
     * The model\'s name, without its namespace.
     */
    'model_name': string;
    /**
     * The model\'s namespace.
     */
    'namespace': string;
    /**
     * When the evaluation ran, else when the report arrived.
     */
    'created_at': string;
}


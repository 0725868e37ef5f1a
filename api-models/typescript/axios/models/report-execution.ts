/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The arguments that the model was loaded with, secrets masked.
 */
export interface ReportExecution {
    /**
     * As one `key=value,key=value` text.
     */
    'model_args_plain'?: string;
    /**
     * As an object.
     */
    'model_args_dict'?: { [key: string]: unknown; };
}


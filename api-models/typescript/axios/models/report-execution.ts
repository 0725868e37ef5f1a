/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The arguments that the model was loaded with. Secrets are masked.
 */
export interface ReportExecution {
    /**
     * The arguments as a single `key=value,key=value` string.
     */
    'model_args_plain'?: string;
    /**
     * The arguments as an object.
     */
    'model_args_dict'?: { [key: string]: unknown; };
}


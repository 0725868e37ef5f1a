/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The results to compare the model with, selected by `model` or `report_ids`.
 */
export interface GateBaseline {
    /**
     * A model's id, name or alias. The gate uses the model's current results, the same ones as on its card.
     */
    'model'?: string;
    /**
     * The ids of reports that all belong to one model. The gate uses only the results in these reports.
     */
    'report_ids'?: Array<string>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What the primary metric must improve on, by `model` or `report_ids`.
 */
export interface GateBaseline {
    /**
     * A model\'s id, name or alias. Its current results count, as on its card.
     */
    'model'?: string;
    /**
     * Reports of one model. Only their results count.
     */
    'report_ids'?: Array<string>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A page about a model.
 */
export interface ReferenceLink {
    /**
     * The text of the link.
     */
    'name'?: string;
    /**
     * Where it leads.
     */
    'url': string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A link to a page about a model.
 */
export interface ReferenceLink {
    /**
     * The text of the link.
     */
    'name'?: string;
    /**
     * The URL of the link.
     */
    'url': string;
}


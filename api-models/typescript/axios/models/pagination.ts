/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The position of a page in its list. If a server omits it, the client keeps requesting pages until one is empty.
 */
export interface Pagination {
    /**
     * The total number of items in the list.
     */
    'total': number;
    /**
     * The maximum number of items on a page.
     */
    'limit': number;
    /**
     * The number of items before this page.
     */
    'offset': number;
    /**
     * Whether more items follow this page.
     */
    'has_more': boolean;
}


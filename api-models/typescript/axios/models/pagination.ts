/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Where a page lies in its list. A server may leave it out; a client then reads on until a page is empty.
 */
export interface Pagination {
    /**
     * Items in the whole list.
     */
    'total': number;
    /**
     * The most items that this page could hold.
     */
    'limit': number;
    /**
     * Items before this page.
     */
    'offset': number;
    /**
     * Whether items follow this page.
     */
    'has_more': boolean;
}


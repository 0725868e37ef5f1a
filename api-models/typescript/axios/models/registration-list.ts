/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { Registration } from './registration';

/**
 * A page of registrations, newest first.
 */
export interface RegistrationList {
    /**
     * The items on this page.
     */
    'registrations': Array<Registration>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AuditEntry } from './audit-entry';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of the audit log, newest first.
 */
export interface AuditEntryList {
    /**
     * The items on this page.
     */
    'entries': Array<AuditEntry>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AuditAction } from './audit-action';
// May contain unused imports in some cases
// @ts-ignore
import type { AuditActor } from './audit-actor';
// May contain unused imports in some cases
// @ts-ignore
import type { AuditRecordType } from './audit-record-type';

/**
 * One change to one record. Secrets in the record are masked.
 */
export interface AuditEntry {
    /**
     * The entry's position in the log, starting at 1, in the order of the changes.
     */
    'id': number;
    /**
     * When the change was made.
     */
    'created_at': string;
    'actor': AuditActor;
    'action': AuditAction;
    'record_type': AuditRecordType;
    /**
     * The record's id. For ratings, the trial's id.
     */
    'record_id': string;
    /**
     * The record before the change. Absent if it was created.
     */
    'before'?: { [key: string]: unknown; };
    /**
     * The record after the change. Absent if it was deleted.
     */
    'after'?: { [key: string]: unknown; };
}




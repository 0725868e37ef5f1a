/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * What happened to a record. Revoking a key or archiving a spec is an `update` of `is_active`.
 */

export const AuditAction = {
    Create: 'create',
    Update: 'update',
    Delete: 'delete',
} as const;

/** What happened to a record. Revoking a key or archiving a spec is an `update` of `is_active`. A newer server may send other values. */
export type AuditAction = typeof AuditAction[keyof typeof AuditAction] | (string & {});




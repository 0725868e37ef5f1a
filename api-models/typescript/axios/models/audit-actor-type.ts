/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * `caller` sent a credential, `anonymous` called a server with authentication off, `local` opened the database directly, and `catalog` is a catalog folder that was copied into the database.
 */

export const AuditActorType = {
    Caller: 'caller',
    Anonymous: 'anonymous',
    Local: 'local',
    Catalog: 'catalog',
} as const;

/** `caller` sent a credential, `anonymous` called a server with authentication off, `local` opened the database directly, and `catalog` is a catalog folder that was copied into the database. A newer server may send other values. */
export type AuditActorType = typeof AuditActorType[keyof typeof AuditActorType] | (string & {});




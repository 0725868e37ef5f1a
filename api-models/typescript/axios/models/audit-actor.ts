/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AuditActorType } from './audit-actor-type';

/**
 * Who made a change.
 */
export interface AuditActor {
    'type': AuditActorType;
    /**
     * For a `caller`, the id that the request log shows, such as `key:` and a key's id. For `local`, the operating system's user name. For `catalog`, the folder's path.
     */
    'id'?: string;
    /**
     * The caller's name, such as the name of its key.
     */
    'name'?: string;
}




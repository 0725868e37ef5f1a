/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Alarm } from './alarm';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of alarms, newest first.
 */
export interface AlarmList {
    /**
     * The items on this page.
     */
    'alarms': Array<Alarm>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { AlarmEvent } from './alarm-event';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of an alarm's events, newest first.
 */
export interface AlarmEventList {
    /**
     * The items on this page.
     */
    'events': Array<AlarmEvent>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { Task } from './task';

/**
 * A page of tasks, ordered by id.
 */
export interface TaskList {
    /**
     * The items on this page.
     */
    'tasks': Array<Task>;
    'pagination'?: Pagination;
}


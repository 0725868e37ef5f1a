/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { StoredArtifact } from './stored-artifact';

/**
 * A page of a trial's stored files, ordered by path.
 */
export interface ArtifactList {
    /**
     * The items on this page.
     */
    'artifacts': Array<StoredArtifact>;
    'pagination'?: Pagination;
}


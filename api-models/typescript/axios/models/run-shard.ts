/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The part of a run that one journal holds.
 */
export interface RunShard {
    /**
     * The shard, from 1.
     */
    'index': number;
    /**
     * The number of shards.
     */
    'count': number;
}


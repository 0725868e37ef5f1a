/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * One model\'s standing in one column.
 */
export interface LeaderboardCell {
    /**
     * The result, or the column\'s median where it is filled in.
     */
    'value': number;
    /**
     * The value scaled from 0 to 100, where the best model has 100.
     */
    'score': number;
    /**
     * True where the model has no result.
     */
    'filled': boolean;
    /**
     * True when the run covered only part of the task.
     */
    'partial'?: boolean;
    /**
     * The report that the result comes from.
     */
    'report_id'?: string;
}


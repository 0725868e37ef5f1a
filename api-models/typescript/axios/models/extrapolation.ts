/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A straight line through three or more dated results that heads for the threshold. It is no forecast: it only says where the line would cross.
 */
export interface Extrapolation {
    /**
     * When the line crosses the threshold.
     */
    'crosses_at': string;
    /**
     * How much the line rises in a day.
     */
    'slope_per_day': number;
    /**
     * How many results it was fitted to.
     */
    'result_count': number;
}


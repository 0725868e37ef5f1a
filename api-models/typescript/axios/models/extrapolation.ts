/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A linear fit of three or more dated results that trends towards the threshold. It shows when the line would cross the threshold, and is not a forecast.
 */
export interface Extrapolation {
    /**
     * When the line crosses the threshold.
     */
    'crosses_at': string;
    /**
     * The slope of the line, as the change in score per day.
     */
    'slope_per_day': number;
    /**
     * The number of results in the fit.
     */
    'result_count': number;
}


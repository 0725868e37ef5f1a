import type { Report } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { resultKey } from './results';

/** Moves a date. Cards order results by date alone, so each version of a run's ratings is one millisecond later. */
export const addMilliseconds = (date: string, milliseconds: number) =>
  new Date(Date.parse(date) + milliseconds).toISOString();

/** The highest version among one source's ratings reports. Simultaneous requests can give several. */
export function latestVersions(reports: readonly Report[]): Report[] {
  const highest = reports.reduce((most, { ratings_version = 0 }) => Math.max(most, ratings_version), 0);
  return reports.filter(({ ratings_version }) => ratings_version === highest);
}

const isRatingsReport = (report: Report) =>
  report.source_report_id !== undefined && report.ratings_version !== undefined;

/**
 * Leaves out what later ratings of the same run have replaced, even if the run is undated. The latest ratings get
 * the date of their run, so that they are never newer than another run of that date.
 */
export function withCurrentRatings(reports: readonly Report[]): Report[] {
  const bySource = groupBy(reports.filter(isRatingsReport), (report) => report.source_report_id);
  return [
    ...reports
      .filter((report) => !isRatingsReport(report))
      .map((report) => {
        const latest = latestVersions(bySource.get(report.id) ?? []);
        if (!latest.length) return report;
        const replaced = new Set(
          latest.flatMap(({ results, unscored = [] }) => [...results, ...unscored].map(resultKey)),
        );
        return { ...report, results: report.results.filter((result) => !replaced.has(resultKey(result))) };
      }),
    ...[...bySource.values()].flatMap(latestVersions).map((report) => ({
      ...report,
      created_at: addMilliseconds(report.created_at, -(report.ratings_version ?? 0)),
    })),
  ];
}

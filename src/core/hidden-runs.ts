import type { Report } from '../../api-models/typescript/axios/models';
import { evidenceFromReport } from './evidence';
import { currentResults, resultKey, resultLabel } from './results';
import { describeSetting, findSettingDifferences, formatSetting } from './setup';

/** Warns of each run whose results a card leaves out, though it measured something else than the run it shows. */
export function describeHiddenRuns(reports: readonly Report[]): string[] {
  const results = reports.flatMap((report) => evidenceFromReport(report, new Map()));
  const current = new Set(currentResults(results));
  const shownByKey = new Map(
    results.filter((result) => current.has(result)).map((result) => [resultKey(result), result]),
  );
  const warnings = new Map<string, string>();
  for (const result of results) {
    const shown = shownByKey.get(resultKey(result));
    if (!shown || warnings.has(result.report.id)) continue;
    const difference = findSettingDifferences(result, shown).find(
      ({ name }) => describeSetting(name).kind === 'measurement',
    );
    if (!difference?.values) continue;
    warnings.set(
      result.report.id,
      `The card leaves out ${resultLabel(result)} of ${result.report.id} for that of ${shown.report.id}, but the runs have different ${describeSetting(difference.name).label} (${difference.values.map(formatSetting).join(' and ')}). Make a card for each.`,
    );
  }
  return [...warnings.values()];
}

import { groupBy } from '../../shared/collections';
import { compareText } from '../../shared/text';
import { checkComparability } from '../comparability';
import type { Evidence } from '../evidence';
import { isProportion } from '../interval';
import { describeSetting, settingKey, settingsOf } from '../setup';

export interface ColumnComparability {
  /** Why the column cannot be ranked. */
  problem?: string;
  /** The results that were measured differently from the rest, each with the reason. */
  excluded: Map<Evidence, string>;
}

const MIXED_SCALES = 'The results seem to be on different scales, such as 0 to 1 and 0 to 100.';

/** Only the two values nearest to 1 are compared, because a wide column can span it on one scale. */
function hasMixedScales(results: readonly Evidence[], isPercentage: boolean): boolean {
  const sorted = results.toSorted((a, b) => a.value - b.value);
  const below = sorted.findLast(isProportion);
  const above = sorted.find((result) => result.value > 1 && !isProportion(result));
  if (!below || !above) return false;
  return checkComparability(below, above, { isProportion: isPercentage }).mismatches.includes('scale');
}

/** Everything that a result says about what it measured. */
function measurementOf(result: Evidence): Record<string, unknown> {
  const { n, ungraded = 0, partial, direction, direction_guessed, members } = result;
  const settings = [...settingsOf(result)].filter(([name]) => describeSetting(name).kind === 'measurement');
  return {
    ...Object.fromEntries(settings),
    ...(n !== undefined && !partial && { examples: n + ungraded }),
    ...(!direction_guessed && { direction }),
    ...(members && { members: members.map(measurementOf) }),
  };
}

/** A partial run is ranked and marked. The values are left out, because scales are checked for the whole column. */
const mismatchesOf = (a: Evidence, b: Evidence) =>
  checkComparability(
    { ...a, value: 0 },
    { ...b, value: 0 },
    { allowDifferent: a.partial || b.partial ? ['examples'] : [] },
  ).mismatches;

/** Keeps the results that are comparable with a column's most common setup, if it has one. */
export function checkColumn(results: readonly Evidence[], isPercentage: boolean): ColumnComparability {
  const excluded = new Map<Evidence, string>();
  if (hasMixedScales(results, isPercentage)) return { problem: MIXED_SCALES, excluded };
  const setups = [...groupBy(results, (result) => settingKey(measurementOf(result)))].sort(
    ([keyA, a], [keyB, b]) => b.length - a.length || compareText(keyA, keyB),
  );
  // One reference for each setting is enough, so the time does not grow with the square of the models.
  const references: { result: Evidence; count: number }[] = [];
  const covered = new Set<string>();
  for (const [, same] of setups) {
    const [result] = same;
    if (!result) continue;
    const conflict = references
      .map((reference) => ({ ...reference, names: mismatchesOf(reference.result, result) }))
      .find(({ names }) => names.length);
    if (conflict) {
      const labels = conflict.names.map((name) => describeSetting(name).label).join(', ');
      if (conflict.count === same.length || conflict.names.includes('scale'))
        return { problem: `The runs have different ${labels}.`, excluded: new Map() };
      for (const other of same) excluded.set(other, `This run and the others have different ${labels}.`);
      continue;
    }
    const added = Object.keys(measurementOf(result)).filter((name) => !covered.has(name));
    if (added.length) references.push({ result, count: same.length });
    for (const name of added) covered.add(name);
  }
  return { excluded };
}

import { listFirst, plural } from '../shared/text';
import type { Evidence } from './evidence';
import { inferScaleKind } from './metric-vocabulary';
import {
  describeSetting,
  findSettingDifferences,
  formatSetting,
  type SettingDifference,
  settingsOf,
} from './setup';
import { findSharedExamples, type SharedExamples } from './shared-examples';

export interface ComparabilityOptions {
  /** The names of settings that may differ. */
  allowDifferent?: readonly string[];
  /** Whether a spec says that the metric is a proportion. */
  isProportion?: boolean;
}

export interface Comparability {
  /** The settings that make the results not comparable. Empty if they are comparable. */
  mismatches: string[];
  /** A sentence or two that describes `mismatches`. */
  problem?: string;
  /** The settings that differ and were allowed to. */
  allowed: string[];
  notes: string[];
  /** The results to test. They are restricted to their shared examples if both have per-example scores. */
  pair: [baseline: Evidence, candidate: Evidence];
}

/** Whether one score seems to run from 0 to 1 and the other from 0 to 100. A score of 0 fits both. */
function scalesDiffer(a: Evidence, b: Evidence, isProportion = false): boolean {
  // Slices have the scales of their whole results, which are compared first.
  if (a.sliceOf) return false;
  const [low, high] = [Math.min(a.value, b.value), Math.max(a.value, b.value)];
  if (low <= 0 || low > 1 + 1e-9 || high <= 1 + 1e-9 || high > 100) return false;
  const kind = inferScaleKind(a.metric);
  return kind ? kind === 'proportion' : isProportion || high > 5 * Math.max(low, 0.4);
}

/** Whether a filter names the system under test, such as an agent, rather than how answers were extracted. */
function filterNamesSystem(result: Evidence): boolean {
  const settings = settingsOf(result);
  return (
    result.filter !== undefined && [settings.get('agent'), settings.get('prompt')].includes(result.filter)
  );
}

function exampleDifferences(
  a: Evidence,
  b: Evidence,
  shared: SharedExamples | undefined,
): SettingDifference[] {
  if (shared?.contentDiffers) return [{ name: 'dataset_hash' }];
  if (shared) return shared.count < 2 ? [{ name: 'examples' }] : [];
  const [countA, countB] = [a, b].map(({ n, ungraded = 0 }) => (n === undefined ? undefined : n + ungraded));
  if (countA !== undefined && countB !== undefined && countA !== countB)
    return [{ name: 'examples', values: [countA, countB] }];
  const isSamePart = a.partial && b.partial && countA !== undefined && countA === countB;
  return (a.partial || b.partial) && !isSamePart ? [{ name: 'examples' }] : [];
}

/** Whether a difference in the hash of all documents and prompts has a known cause that is handled elsewhere. */
function explainsTaskHash(a: Evidence, b: Evidence, differences: SettingDifference[], isPaired: boolean) {
  const settings = [a, b].flatMap((side) => side.members ?? side).map(settingsOf);
  // A seed picks the few-shot examples.
  const unrelated = ['task_hash', 'revision', 'model_sha', 'generation'];
  if (settings.every((setting) => setting.get('n_shot') === 0)) unrelated.push('seed');
  return (
    isPaired ||
    differences.some(({ name }) => !unrelated.includes(name)) ||
    // The chat template is part of the prompts, and `true` does not say which one was used.
    settings.some((setting) => setting.get('chat_template') === true)
  );
}

function findDifferences(
  a: Evidence,
  b: Evidence,
  shared: SharedExamples | undefined,
  isProportion?: boolean,
): SettingDifference[] {
  const isStated = !a.direction_guessed && !b.direction_guessed;
  const all: SettingDifference[] = [...findSettingDifferences(a, b), ...exampleDifferences(a, b, shared)];
  if (scalesDiffer(a, b, isProportion)) all.push({ name: 'scale', values: [a.value, b.value] });
  if (isStated && a.direction !== b.direction)
    all.push({ name: 'direction', values: [a.direction, b.direction] });
  return all.filter(({ name, values }, index) => {
    if (all.findIndex((other) => other.name === name) !== index) return false;
    if (name === 'filter') return !(filterNamesSystem(a) && filterNamesSystem(b));
    if (name === 'task_hash') return !explainsTaskHash(a, b, all, shared !== undefined);
    // Different models have different templates. It matters only whether each side used one.
    if (name === 'chat_template') return !values?.every((value) => value && value !== 'none');
    return true;
  });
}

function describe({ name, values }: SettingDifference): string {
  const { label } = describeSetting(name);
  const [before, after] = values ?? [];
  if (Array.isArray(before) && Array.isArray(after) && name === 'subtasks') {
    const changed = [
      ...before.filter((id) => !after.includes(id)),
      ...after.filter((id) => !before.includes(id)),
    ];
    return `${label} (only one has ${listFirst(changed.map(formatSetting), 3)})`;
  }
  return values && !name.endsWith('_hash') ? `${label} (${values.map(formatSetting).join(' and ')})` : label;
}

function describeMismatches(mismatches: SettingDifference[], shared: SharedExamples | undefined): string {
  const names = mismatches.map(({ name }) => name);
  const fix =
    names.includes('examples') && !shared
      ? 'Run the same examples or add per-example scores to both'
      : names.join() === 'calibration'
        ? 'Give both runs labels'
        : 'Run both the same way';
  return `The runs have different ${mismatches.map(describe).join(', ')}, so they are not comparable. ${fix}, or use --allow-different ${names.join(',')} (allow_different in the API).`;
}

/**
 * Decides whether two results measure the same thing. Gates, comparisons and the leaderboard all use it. A setting
 * that only one side reports is not a difference.
 */
export function checkComparability(
  baseline: Evidence,
  candidate: Evidence,
  { allowDifferent = [], isProportion }: ComparabilityOptions = {},
): Comparability {
  const shared = findSharedExamples(baseline, candidate);
  const differences = findDifferences(baseline, candidate, shared, isProportion);
  const ofKind = (kind: string) => differences.filter(({ name }) => describeSetting(name).kind === kind);
  const allowedNames = new Set(allowDifferent.map((name) => describeSetting(name).name));
  // Without per-example scores, a data set of another size always has other examples too.
  if (allowedNames.has('dataset_size') && !baseline.partial && !candidate.partial)
    allowedNames.add('examples');
  const allowed = ofKind('measurement').filter(({ name }) => allowedNames.has(name));
  const mismatches = ofKind('measurement').filter(({ name }) => !allowedNames.has(name));
  const prompting = ofKind('prompting').map(({ name }) => describeSetting(name).label);

  const paired = shared && shared.count >= 2 ? shared : undefined;
  const sizes = [baseline, candidate].map(({ samples }) => samples?.length);
  const notes = [
    allowed.length > 0 && `The runs have different ${allowed.map(describe).join(', ')}, which was allowed.`,
    prompting.length > 0 && `The runs were prompted differently: ${prompting.join(', ')}.`,
    paired && sizes.some((size) => size !== paired.count)
      ? `The runs scored different examples (${sizes.join(' and ')}), so only the ${plural(paired.count, 'shared example')} are compared.`
      : (baseline.partial || candidate.partial) && 'A run covered only part of the task.',
  ];
  return {
    mismatches: mismatches.map(({ name }) => name),
    problem: mismatches.length ? describeMismatches(mismatches, shared) : undefined,
    allowed: allowed.map(({ name }) => name),
    notes: notes.filter((note) => typeof note === 'string'),
    pair: paired?.pair ?? [baseline, candidate],
  };
}

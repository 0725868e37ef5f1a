import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { compareText } from '../../shared/text';

/** The metrics for a list of tool calls. Each is between 0 and 1, and higher is better. */
export const TRAJECTORY_METRICS = [
  'trajectory_exact_match',
  'trajectory_in_order_match',
  'trajectory_any_order_match',
  'trajectory_precision',
  'trajectory_recall',
  'trajectory_single_tool_use',
] as const;

/** The name of one of {@link TRAJECTORY_METRICS}. */
export type TrajectoryMetric = (typeof TRAJECTORY_METRICS)[number];

/** How tool calls are scored. */
export interface ToolScoringOptions {
  /** Compares calls by name only, ignoring their inputs. */
  namesOnly?: boolean;
  /** Also scores whether this tool was called. */
  tool?: string;
}

/**
 * The first difference between two lists of calls. `predicted` or `reference` is absent if that list has
 * ended.
 */
export interface CallDifference {
  /** The position of the call, starting at 1. */
  position: number;
  predicted?: SimpleToolCall;
  reference?: SimpleToolCall;
}

const withSortedKeys = (_: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
    : value;

/** Maps each call to a string key. Equal calls get equal keys. */
export const callKeys = (calls: readonly SimpleToolCall[], namesOnly = false) =>
  calls.map(({ tool_name, tool_input }) =>
    namesOnly ? tool_name : JSON.stringify([tool_name, tool_input ?? {}], withSortedKeys),
  );

function countPairs(predicted: string[], reference: string[]): number {
  const unpaired = new Map<string, number>();
  for (const key of reference) unpaired.set(key, (unpaired.get(key) ?? 0) + 1);
  let pairs = 0;
  for (const key of predicted) {
    const remaining = unpaired.get(key);
    if (!remaining) continue;
    unpaired.set(key, remaining - 1);
    pairs += 1;
  }
  return pairs;
}

/**
 * Scores predicted calls against reference calls. Two calls are equal if they have the same name and their
 * inputs are equal as JSON values. A missing input counts as `{}`. Repeated calls are matched one to one.
 * Without a reference, only the use of `tool` is scored.
 */
export function scoreToolCalls(
  predicted: readonly SimpleToolCall[],
  reference: readonly SimpleToolCall[] | undefined,
  { namesOnly, tool }: ToolScoringOptions = {},
): Partial<Record<TrajectoryMetric, number>> {
  const toolUse =
    tool === undefined
      ? {}
      : { trajectory_single_tool_use: Number(predicted.some(({ tool_name }) => tool_name === tool)) };
  if (!reference) return toolUse;
  const predictedKeys = callKeys(predicted, namesOnly);
  const referenceKeys = callKeys(reference, namesOnly);
  const pairs = countPairs(predictedKeys, referenceKeys);
  const inOrder =
    predictedKeys.reduce((found, key) => found + Number(key === referenceKeys[found]), 0) ===
    referenceKeys.length;
  return {
    trajectory_exact_match: Number(inOrder && predictedKeys.length === referenceKeys.length),
    trajectory_in_order_match: Number(inOrder),
    trajectory_any_order_match: Number(pairs === referenceKeys.length),
    trajectory_precision: predictedKeys.length ? pairs / predictedKeys.length : Number(!referenceKeys.length),
    trajectory_recall: referenceKeys.length ? pairs / referenceKeys.length : 1,
    ...toolUse,
  };
}

/** Returns the first call that differs, or `undefined` if the lists match exactly. */
export function firstDifferentCall(
  predicted: readonly SimpleToolCall[],
  reference: readonly SimpleToolCall[],
  { namesOnly }: ToolScoringOptions = {},
): CallDifference | undefined {
  const predictedKeys = callKeys(predicted, namesOnly);
  const referenceKeys = callKeys(reference, namesOnly);
  const longer = predictedKeys.length > referenceKeys.length ? predictedKeys : referenceKeys;
  const index = longer.findIndex((_, position) => predictedKeys[position] !== referenceKeys[position]);
  if (index === -1) return undefined;
  return { position: index + 1, predicted: predicted[index], reference: reference[index] };
}

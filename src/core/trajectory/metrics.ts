import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { compareText } from '../../shared/text';

/** The scores of a list of tool calls, each from 0 to 1. Higher is better. */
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
  /** Compares the names of calls, and not their inputs. */
  namesOnly?: boolean;
  /** Also scores whether this tool was called. */
  tool?: string;
}

/** Where two lists of calls part. A side that has ended there is absent. */
export interface CallDifference {
  /** From 1. */
  position: number;
  predicted?: SimpleToolCall;
  reference?: SimpleToolCall;
}

const withSortedKeys = (_: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
    : value;

/** For each call, a text that equal calls share. */
export const keysOf = (calls: readonly SimpleToolCall[], namesOnly = false) =>
  calls.map(({ tool_name, tool_input }) =>
    namesOnly ? tool_name : JSON.stringify([tool_name, tool_input ?? {}], withSortedKeys),
  );

function countPairs(predicted: string[], reference: string[]): number {
  const unpaired = new Map<string, number>();
  for (const key of reference) unpaired.set(key, (unpaired.get(key) ?? 0) + 1);
  let pairs = 0;
  for (const key of predicted) {
    const left = unpaired.get(key);
    if (!left) continue;
    unpaired.set(key, left - 1);
    pairs += 1;
  }
  return pairs;
}

/**
 * Scores predicted calls against reference ones. Two calls are equal when their names and their inputs, as
 * JSON values, are; an absent input is `{}`. Repeated calls pair off one to one. With no reference, only the
 * use of `tool` is scored.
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
  const made = keysOf(predicted, namesOnly);
  const wanted = keysOf(reference, namesOnly);
  const pairs = countPairs(made, wanted);
  const inOrder = made.reduce((found, key) => found + Number(key === wanted[found]), 0) === wanted.length;
  return {
    trajectory_exact_match: Number(inOrder && made.length === wanted.length),
    trajectory_in_order_match: Number(inOrder),
    trajectory_any_order_match: Number(pairs === wanted.length),
    trajectory_precision: made.length ? pairs / made.length : Number(!wanted.length),
    trajectory_recall: wanted.length ? pairs / wanted.length : 1,
    ...toolUse,
  };
}

/** The first call that differs, or nothing for an exact match. */
export function firstDifferentCall(
  predicted: readonly SimpleToolCall[],
  reference: readonly SimpleToolCall[],
  { namesOnly }: ToolScoringOptions = {},
): CallDifference | undefined {
  const made = keysOf(predicted, namesOnly);
  const wanted = keysOf(reference, namesOnly);
  const longer = made.length > wanted.length ? made : wanted;
  const index = longer.findIndex((_, place) => made[place] !== wanted[place]);
  if (index === -1) return undefined;
  return { position: index + 1, predicted: predicted[index], reference: reference[index] };
}

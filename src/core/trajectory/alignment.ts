import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { keysOf, type ToolScoringOptions } from './metrics';

const MAX_CELLS = 1_000_000;

/** Two lists of calls side by side, in order, with as many equal pairs as can be. A lone call has no partner. */
export function alignCalls(
  predicted: readonly SimpleToolCall[],
  reference: readonly SimpleToolCall[],
  { namesOnly }: ToolScoringOptions = {},
): { predicted?: SimpleToolCall; reference?: SimpleToolCall }[] {
  const [made, wanted] = [keysOf(predicted, namesOnly), keysOf(reference, namesOnly)];
  const width = wanted.length + 1;
  // The longest common subsequence of each two tails. Lists too long for that are matched greedily.
  const common = new Uint16Array(made.length * width > MAX_CELLS ? 0 : (made.length + 1) * width);
  const at = (i: number, j: number) => common[i * width + j] ?? 0;
  for (let i = common.length ? made.length - 1 : -1; i >= 0; i -= 1) {
    for (let j = wanted.length - 1; j >= 0; j -= 1) {
      common[i * width + j] =
        made[i] === wanted[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  const rows = [];
  for (let i = 0, j = 0; i < made.length || j < wanted.length; ) {
    if (made[i] === wanted[j]) rows.push({ predicted: predicted[i++], reference: reference[j++] });
    else if (j === wanted.length || (i < made.length && at(i + 1, j) >= at(i, j + 1)))
      rows.push({ predicted: predicted[i++] });
    else rows.push({ reference: reference[j++] });
  }
  return rows;
}

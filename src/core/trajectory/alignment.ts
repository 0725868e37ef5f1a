import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { callKeys, type ToolScoringOptions } from './metrics';

const MAX_CELLS = 1_000_000;

/**
 * Aligns two lists of calls in order, matching as many equal calls as possible. An unmatched call gets its
 * own row.
 */
export function alignCalls(
  predicted: readonly SimpleToolCall[],
  reference: readonly SimpleToolCall[],
  { namesOnly }: ToolScoringOptions = {},
): { predicted?: SimpleToolCall; reference?: SimpleToolCall }[] {
  const [predictedKeys, referenceKeys] = [callKeys(predicted, namesOnly), callKeys(reference, namesOnly)];
  const width = referenceKeys.length + 1;
  // The length of the longest common subsequence for each pair of suffixes. Very long lists are matched
  // greedily instead.
  const lcsLengths = new Uint16Array(
    predictedKeys.length * width > MAX_CELLS ? 0 : (predictedKeys.length + 1) * width,
  );
  const lcsAt = (i: number, j: number) => lcsLengths[i * width + j] ?? 0;
  for (let i = lcsLengths.length ? predictedKeys.length - 1 : -1; i >= 0; i -= 1) {
    for (let j = referenceKeys.length - 1; j >= 0; j -= 1) {
      lcsLengths[i * width + j] =
        predictedKeys[i] === referenceKeys[j]
          ? lcsAt(i + 1, j + 1) + 1
          : Math.max(lcsAt(i + 1, j), lcsAt(i, j + 1));
    }
  }
  const rows = [];
  for (let i = 0, j = 0; i < predictedKeys.length || j < referenceKeys.length; ) {
    if (predictedKeys[i] === referenceKeys[j])
      rows.push({ predicted: predicted[i++], reference: reference[j++] });
    else if (j === referenceKeys.length || (i < predictedKeys.length && lcsAt(i + 1, j) >= lcsAt(i, j + 1)))
      rows.push({ predicted: predicted[i++] });
    else rows.push({ reference: reference[j++] });
  }
  return rows;
}

import { otherKindError } from '../../parsing/error';
import { valueAt } from '../../shared/values';
import type { Converter } from '../converter';
import { firstRecord } from '../tool-files';

/** Refuses files of known tools that would otherwise be misread as tables. */
export const unsupported: Converter = {
  type: 'unsupported',
  convert(file) {
    const record = firstRecord(file);
    if (valueAt(record, 'spec', 'eval_name') !== undefined) {
      throw otherKindError(
        "This is an OpenAI Evals log, which is valid JSON Lines in a format that EvalGuard does not read. Save the scores as a table, such as a CSV with the columns model, task, metric and value, or in EvalGuard's own format.",
      );
    }
    if (['attempt_seq', 'probe', 'detector'].every((field) => valueAt(record, field) !== undefined)) {
      throw otherKindError(
        "This is a garak hit log, which lists only the failures. Pass the run's .report.jsonl file instead.",
      );
    }
    return undefined;
  },
};

import type { Sample } from '../../../../api-models/typescript/axios/models';
import { resultKey } from '../../../core/results';
import { FormatError } from '../../../parsing/error';
import { quote } from '../../../shared/text';
import { asArray, asObject, valueAt } from '../../../shared/values';
import type { Reading } from '../../format';
import { SampleReader } from '../../samples';

/** Reads the `samples` that lm-eval's Python API returns with the results. Invalid ones only cause a warning. */
export function readInlineSamples(
  document: unknown,
  reading: Reading,
): Pick<Reading, 'samples' | 'warnings'> {
  const samples = new Map<string, Sample>();
  const warnings: string[] = [];
  for (const [task, lines] of Object.entries(asObject(valueAt(document, 'samples')) ?? {})) {
    const results = reading.results.filter((result) => result.task === task);
    const reader = new SampleReader({ results, tasks: [] }, task, { withText: true });
    try {
      for (const sample of reader.parse(asArray(lines).map((value) => ({ value }))))
        samples.set(resultKey(sample) + sample.example_id, sample);
      warnings.push(...reader.warnings);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      warnings.push(`Skipped the inline samples of ${quote(task)}. ${error.reason}`);
    }
  }
  return { ...(samples.size > 0 && { samples: [...samples.values()] }), warnings };
}

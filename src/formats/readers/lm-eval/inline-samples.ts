import type { Sample } from '../../../../api-models/typescript/axios/models';
import { resultKey } from '../../../core/results';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { quote } from '../../../shared/text';
import { asArray, asLabel, asObject, isObject, valueAt } from '../../../shared/values';
import type { Reading, TextReader } from '../../format';
import { toSampleDetails } from '../../sample-details';
import { SampleReader } from '../../samples';
import { findText } from './sample-text';

/** Reads the `samples` that lm-eval's Python API returns with the results. Invalid ones only cause a warning. */
export function readInlineSamples(
  document: unknown,
  reading: Reading,
): Pick<Reading, 'samples' | 'warnings'> {
  const samples = new Map<string, Sample>();
  const warnings: string[] = [];
  for (const [task, lines] of Object.entries(asObject(valueAt(document, 'samples')) ?? {})) {
    const results = reading.results.filter((result) => result.task === task);
    const reader = new SampleReader({ results, tasks: [] }, task);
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

/** Reads the text of the inline samples. */
export function readInlineText(document: unknown): TextReader {
  const tasks = Object.entries(asObject(valueAt(document, 'samples')) ?? {});
  const byTask = new Map(
    tasks.map(([task, lines]) => [
      task,
      groupBy(asArray(lines).filter(isObject), ({ doc_id }) => asLabel(doc_id)),
    ]),
  );
  return ({ task, metric, filter = 'none', example_id }) => {
    const line = byTask
      .get(task)
      ?.get(example_id)
      ?.findLast((line) => metric in line && (line.filter ?? filter) === filter);
    return line && toSampleDetails(findText(line, metric));
  };
}

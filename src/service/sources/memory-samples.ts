import type { Report, Sample } from '../../../api-models/typescript/axios/models';
import { readSampleFiles, type SampleFile } from '../../catalog/sample-files';
import { resultKey } from '../../core/results';
import { SampleReader } from '../../formats/samples';
import { groupBy } from '../../shared/collections';
import { compareUtf8 } from './queries';

/** As in the store, the last score of a repeated example replaces the earlier ones. */
const byExample = (samples: Sample[]) =>
  [...new Map(samples.map((sample) => [sample.example_id, sample])).values()].sort((a, b) =>
    compareUtf8(a.example_id, b.example_id),
  );

/** A report's per-example scores, from its own file and its samples files, by result key. */
export async function readSamples(
  report: Report,
  own: Sample[],
  files: readonly SampleFile[],
  onWarning: (warning: string) => void,
): Promise<Map<string, Sample[]>> {
  const parts = [own];
  const warnings = await readSampleFiles(files, async (bytes, task) => {
    const reader = new SampleReader(report, task);
    // A damaged file contributes nothing, so its scores are added only after it is read to the end.
    const batches: Sample[][] = [];
    for await (const samples of reader.read(bytes)) batches.push(samples);
    parts.push(batches.flat());
    return reader.warnings;
  });
  for (const warning of warnings) onWarning(warning);
  return new Map([...groupBy(parts.flat(), resultKey)].map(([key, samples]) => [key, byExample(samples)]));
}

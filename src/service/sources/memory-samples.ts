import type { Report, Sample } from '../../../api-models/typescript/axios/models';
import { readSampleFiles, type SampleFile } from '../../catalog/sample-files';
import { resultKey } from '../../core/results';
import { hasText, type SampleText, textOf, withoutText } from '../../core/sample-text';
import type { TextReader } from '../../formats/format';
import { SampleReader } from '../../formats/samples';
import { groupBy } from '../../shared/collections';
import { compareUtf8 } from './queries';

/** One result's scores, without their text, and where to find it. */
export interface ResultSamples {
  scores: Sample[];
  /** The samples in the report's own file. */
  own: Sample[];
  files: SampleFile[];
  /** The number of scores that were read, including repeats. */
  count: number;
}

/** As in the store, the last score of a repeated example replaces the earlier ones. */
const byExample = (samples: Sample[]) =>
  [...new Map(samples.map((sample) => [sample.example_id, sample])).values()].sort((a, b) =>
    compareUtf8(a.example_id, b.example_id),
  );

/** A report's per-example scores, from its own file and its samples files, by result key. */
export async function readSamples(
  report: Report,
  ownSamples: Sample[],
  files: readonly SampleFile[],
  onWarning: (warning: string) => void,
): Promise<Map<string, ResultSamples>> {
  const results = new Map<string, ResultSamples>();
  for (const [key, own] of groupBy(ownSamples, resultKey))
    results.set(key, { scores: own.map(withoutText), own, files: [], count: own.length });
  for (const file of files) {
    const warnings = await readSampleFiles([file], async (bytes, task) => {
      const reader = new SampleReader(report, task);
      // A damaged file contributes nothing, so its scores are added only after it is read to the end.
      const batches: Sample[][] = [];
      for await (const samples of reader.read(bytes)) batches.push(samples);
      for (const [key, added] of groupBy(batches.flat(), resultKey)) {
        const { scores = [], own = [], files = [] } = results.get(key) ?? {};
        const count = scores.length + added.length;
        results.set(key, { scores: scores.concat(added), own, files: [...files, file], count });
      }
      return reader.warnings;
    });
    for (const warning of warnings) onWarning(warning);
  }
  for (const result of results.values()) result.scores = byExample(result.scores);
  return results;
}

/** The text of some of a result's examples. It streams the result's files again, so no other text is held. */
export async function readSampleTexts(
  report: Report,
  { scores, own, files, count }: ResultSamples,
  exampleIds: readonly string[],
  openText: () => TextReader | undefined,
): Promise<Map<string, SampleText>> {
  const texts = new Map<string, SampleText>();
  const wanted = new Set(exampleIds);
  const [first] = scores;
  if (!first || !wanted.size) return texts;
  const isWanted = (sample: Sample) =>
    wanted.has(sample.example_id) && resultKey(sample) === resultKey(first);
  function collect(samples: Sample[]): void {
    for (const sample of samples.filter(isWanted)) {
      if (hasText(sample)) texts.set(sample.example_id, textOf(sample));
      // Without repeats, no later line can replace this one.
      if (count === scores.length) wanted.delete(sample.example_id);
    }
  }
  const ownWanted = own.filter(isWanted);
  const readText = ownWanted.length ? openText() : undefined;
  collect(ownWanted.map((sample) => ({ ...sample, ...readText?.(sample) })));
  if (!wanted.size) return texts;
  // The problems of these files were reported when their scores were read.
  await readSampleFiles(
    files,
    async (bytes, task) => {
      for await (const samples of new SampleReader(report, task, { withText: isWanted }).read(bytes)) {
        collect(samples);
        if (!wanted.size) break;
      }
      return [];
    },
    { withText: true },
  );
  return texts;
}

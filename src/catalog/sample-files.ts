import { createReadStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runStamp, samplesName } from '../formats/other-kinds';
import { FormatError } from '../parsing/error';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { namesIn, readFault } from './files';

/** One of lm-eval's `samples_<task>_<timestamp>.jsonl`. */
export interface SampleFile {
  name: string;
  task: string;
}

/** Finds the samples that lie beside a results file, which have its timestamp. It lists each folder once. */
export function sampleFinder(): (resultsFile: string) => SampleFile[] {
  const folders = new Map<string, Map<string, SampleFile[]>>();
  function byStamp(folder: string) {
    const files = namesIn(folder).flatMap((name) => {
      const samples = samplesName(name);
      return samples ? { ...samples, name: join(folder, name) } : [];
    });
    return groupBy(files, ({ stamp }) => stamp);
  }
  return (resultsFile) => {
    const stamp = runStamp(basename(resultsFile));
    if (!stamp) return [];
    const folder = dirname(resultsFile);
    const found = folders.get(folder) ?? byStamp(folder);
    folders.set(folder, found);
    return found.get(stamp) ?? [];
  };
}

/** As `sampleFinder`, for one file. */
export const samplesBeside = (resultsFile: string) => sampleFinder()(resultsFile);

/** Has `use` read each file, and returns its warnings under the file's name. A damaged file is one more warning. */
export async function readSampleFiles(
  files: readonly SampleFile[],
  use: (bytes: ByteStream, task: string) => Promise<string[]>,
): Promise<string[]> {
  const warnings: string[] = [];
  for (const { name, task } of files) {
    const stream = createReadStream(name);
    async function* bytes(): ByteStream {
      try {
        yield* stream;
      } catch (error) {
        throw readFault(name, error);
      }
    }
    try {
      for (const warning of await use(bytes(), task)) warnings.push(`${name}: ${warning}`);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const { reason, place } = error;
      warnings.push(new FormatError(`Its samples are left out. ${reason}`, { file: name, place }).message);
    } finally {
      stream.destroy();
    }
  }
  return warnings;
}

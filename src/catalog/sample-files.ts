import { createReadStream, type ReadStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseRunTimestamp, parseSamplesFileName } from '../formats/other-kinds';
import { FormatError } from '../parsing/error';
import type { ByteStream } from '../parsing/text-stream';
import { groupBy } from '../shared/collections';
import { findDetailFiles, type SampleFile } from './detail-files';
import { listNames, toReadError } from './files';

export type { SampleFile };

/** Each read waits for another thread, so fewer and larger reads are faster. */
const READ_BYTES = 256 * 1024;

/**
 * Returns a function that finds the sample files with the same folder and timestamp as a results file. Each
 * folder is listed only once.
 */
export function createSampleFinder(): (resultsFile: string) => SampleFile[] {
  const folders = new Map<string, Map<string, SampleFile[]>>();
  function groupByTimestamp(folder: string) {
    const files = listNames(folder).flatMap((name) => {
      const samples = parseSamplesFileName(name);
      return samples ? { ...samples, name: join(folder, name) } : [];
    });
    return groupBy(files, ({ stamp }) => stamp);
  }
  return (resultsFile) => {
    const stamp = parseRunTimestamp(basename(resultsFile));
    if (!stamp) return findDetailFiles(resultsFile);
    const folder = dirname(resultsFile);
    const found = folders.get(folder) ?? groupByTimestamp(folder);
    folders.set(folder, found);
    return found.get(stamp) ?? findDetailFiles(resultsFile);
  };
}

/** Finds the sample files for a single results file. */
export const findSampleFiles = (resultsFile: string) => createSampleFinder()(resultsFile);

/**
 * Streams each file to `use`, and returns the warnings prefixed with the file name. A corrupt file adds a
 * warning.
 */
export async function readSampleFiles(
  files: readonly SampleFile[],
  use: (bytes: ByteStream, task: string) => Promise<string[]>,
  { withText = false } = {},
): Promise<string[]> {
  const warnings: string[] = [];
  for (const { name, task, convert } of files) {
    let stream: ReadStream | undefined;
    async function* bytes(): ByteStream {
      try {
        stream = createReadStream(name, { highWaterMark: READ_BYTES });
        yield* stream;
      } catch (error) {
        throw toReadError(name, error);
      }
    }
    try {
      for (const warning of await use(convert?.(bytes(), withText) ?? bytes(), task))
        warnings.push(`${name}: ${warning}`);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const { reason, place } = error;
      warnings.push(
        new FormatError(`Skipped the samples in this file. ${reason}`, { file: name, place }).message,
      );
    } finally {
      stream?.destroy();
    }
  }
  return warnings;
}

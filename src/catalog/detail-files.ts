import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Sample } from '../../api-models/typescript/axios/models';
import { parseDetailsFileName, parseEeeFileName, parseRunTimestamp } from '../formats/other-kinds';
import { parseFile } from '../formats/parse';
import { canonicalise } from '../parsing/canonical';
import type { ByteStream } from '../parsing/text-stream';
import { isFolder, listNames, readFileBytes } from './files';

/** A file of per-example scores that belongs to a results file. */
export interface SampleFile {
  name: string;
  /** Tells a report's files apart. It is also the task of lm-eval samples, which do not include one. */
  task: string;
  /** For a file in another layout than lm-eval's: converts its bytes to plain rows. */
  convert?(bytes: ByteStream, withText: boolean): ByteStream;
}

const loadReaders = () => import('../formats/detail-files');

function* toLines(samples: readonly Sample[]): Generator<Uint8Array> {
  for (const sample of samples) yield Buffer.from(`${JSON.stringify(sample)}\n`);
}

/** lighteval writes `results/<model>/results_<time>.json` and `details/<model>/<time>/details_<task>_<time>.parquet`. */
function findLightevalDetails(resultsFile: string): SampleFile[] {
  const stamp = parseRunTimestamp(basename(resultsFile));
  if (!stamp) return [];
  const parts = dirname(resolve(resultsFile)).split(sep);
  const folder = parts
    .flatMap((part, index) =>
      part === 'results'
        ? [...parts.slice(0, index), 'details', ...parts.slice(index + 1), stamp].join(sep)
        : [],
    )
    .find(isFolder);
  if (!folder) return [];
  return listNames(folder).flatMap((file) => {
    const key = parseDetailsFileName(file);
    if (!key) return [];
    const name = join(folder, file);
    return {
      name,
      task: key,
      async *convert(_, withText) {
        yield* toLines((await loadReaders()).readLightevalDetails(readFileBytes(name), key, withText));
      },
    };
  });
}

/** Every Eval Ever writes `<uuid>.json` and `<uuid>_samples.jsonl`. */
function findEeeInstances(resultsFile: string): SampleFile[] {
  const uuid = parseEeeFileName(resultsFile);
  const name = uuid && join(dirname(resultsFile), `${uuid}_samples.jsonl`);
  if (!uuid || !name || !existsSync(name)) return [];
  async function* convert(bytes: ByteStream, withText: boolean): ByteStream {
    const record = canonicalise(parseFile(readFileBytes(resultsFile), resultsFile));
    yield* toLines(await (await loadReaders()).readEeeInstances(bytes, record, withText));
  }
  return [{ name, task: uuid, convert }];
}

/** Finds the per-example files of a lighteval or Every Eval Ever results file. */
export const findDetailFiles = (resultsFile: string) => [
  ...findLightevalDetails(resultsFile),
  ...findEeeInstances(resultsFile),
];

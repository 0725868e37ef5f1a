import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readReports } from '../../src/formats/convert';
import { corpus } from '../support/paths';

/** Reads these files as if found in a folder. Contents other than text or bytes are serialised as JSON. */
export const readFiles = (files, folder = 'runs/') => [
  ...readReports(
    Object.entries(files).map(([name, content]) => ({
      name: folder + name,
      found: true,
      read: () =>
        typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    })),
  ),
];

export function soleReport(files, folder?) {
  const outcomes = readFiles(files, folder);
  if (outcomes.length !== 1) throw new Error(`Expected one report, got ${outcomes.length}.`);
  if (outcomes[0].error) throw outcomes[0].error;
  return outcomes[0].report;
}

export const valuesByMetric = ({ results }) =>
  Object.fromEntries(results.map(({ metric, value }) => [metric, value]));

/** Returns the files in one folder of the agents corpus. */
export function corpusFiles(folder) {
  const root = join(corpus, 'agents', folder);
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(root, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(root, name))]));
}

/** Returns the rows of the corpus's EXPECTED.tsv whose file name starts with `prefix`. */
export const expectedRows = (prefix) =>
  readFileSync(join(corpus, 'agents/EXPECTED.tsv'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith(prefix))
    .map((line) => line.split('\t'));

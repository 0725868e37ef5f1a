import { basename, dirname, join } from 'node:path';
import { groupBy } from '../shared/collections';
import { didYouMean, quote } from '../shared/text';
import { asText, at } from '../shared/values';
import { DATA_FILE, filesUnder, stem } from './files';
import type { Entry, Findings } from './findings';

/** The folder under `config/` for each kind of record. */
export const FOLDERS = {
  model: 'models',
  metric: 'metrics',
  task: 'tasks',
  guardrail: 'guardrails',
  policy: 'policies',
  benchmark: 'benchmarks',
} as const;

// No file's name can hold every id (`mmlu:anatomy`, `a/b`), so only letters and digits are compared.
const letters = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Warns where `field` disagrees with `name`, which is the part of the file's path that should repeat it. */
export function checkFileName(
  entry: Entry,
  field: string,
  findings: Findings,
  name = stem(basename(entry.file)),
): void {
  const id = asText(at(entry.record, field));
  if (!id || letters(id) === letters(name)) return;
  const message = `is ${quote(id)}, but the file's path says ${quote(name)}. Make the two agree.`;
  findings.add(entry, [{ path: [field], message }], 'warn');
}

export const folderName = (file: string) => basename(dirname(file));

/** Warns of what looks like a definition, but stands where none is read. */
export function checkLayout(root: string, findings: Findings): void {
  const config = join(root, 'config');
  const known: string[] = Object.values(FOLDERS);
  for (const [top = '', paths] of groupBy(filesUnder(config), ([top]) => top)) {
    const files = paths.map((parts) => join(config, ...parts));
    if (known.includes(top)) {
      for (const file of files.filter((file) =>
        /^[^.]+$|\.(txt|ya?lm|ymal|ym|jsonc|json5|toml)$/i.test(basename(file)),
      )) {
        if (!/^(readme|license|notice)/i.test(basename(file)))
          findings.warn(file, 'It is not read. Save it as a .yaml, .yml or .json file.');
      }
    } else if (files.some((file) => DATA_FILE.test(file))) {
      const cure = didYouMean(stem(top), known) || ` Use one of ${known.join(', ')}.`;
      findings.warn(join(config, top), `It is not read, since it is none of the folders of config/.${cure}`);
    }
  }
}

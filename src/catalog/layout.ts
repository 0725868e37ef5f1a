import { basename, dirname, join } from 'node:path';
import { groupBy } from '../shared/collections';
import { didYouMean, quote } from '../shared/text';
import { asString, valueAt } from '../shared/values';
import { DATA_FILE, listFilesRecursively, stripDataExtension } from './files';
import type { CatalogEntry, ProblemCollector } from './problem-collector';

/** The folder under `config/` for each kind of record. */
export const FOLDERS = {
  model: 'models',
  metric: 'metrics',
  task: 'tasks',
  guardrail: 'guardrails',
  policy: 'policies',
  benchmark: 'benchmarks',
} as const;

/** The folder under `config/` for criteria files, which are validated but not stored. */
export const CRITERIA_FOLDER = 'criteria';

// File names cannot represent every id (`mmlu:anatomy`, `a/b`), so only letters and digits are compared.
const alphanumeric = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Warns if `field` does not match `name`, the part of the file's path that should mirror it. */
export function checkFileName(
  entry: CatalogEntry,
  field: string,
  collector: ProblemCollector,
  name = stripDataExtension(basename(entry.file)),
): void {
  const id = asString(valueAt(entry.record, field));
  if (!id || alphanumeric(id) === alphanumeric(name)) return;
  const message = `is ${quote(id)}, but the file's path implies ${quote(name)}. Change one to match the other.`;
  collector.add(entry, [{ path: [field], message }], 'warn');
}

export const folderName = (file: string) => basename(dirname(file));

/** Warns about files that look like definitions but are ignored because of their extension or folder. */
export function checkLayout(root: string, collector: ProblemCollector): void {
  const config = join(root, 'config');
  const known: string[] = [...Object.values(FOLDERS), CRITERIA_FOLDER];
  for (const [top = '', paths] of groupBy(listFilesRecursively(config), ([top]) => top)) {
    const files = paths.map((parts) => join(config, ...parts));
    if (known.includes(top)) {
      for (const file of files.filter((file) =>
        /^[^.]+$|\.(txt|ya?lm|ymal|ym|jsonc|json5|toml)$/i.test(basename(file)),
      )) {
        if (!/^(readme|license|notice)/i.test(basename(file)))
          collector.warn(
            file,
            'This file is ignored because of its extension. Save it as a .yaml, .yml or .json file.',
          );
      }
    } else if (files.some((file) => DATA_FILE.test(file))) {
      const hint = didYouMean(stripDataExtension(top), known) || ` Use one of ${known.join(', ')}.`;
      collector.warn(
        join(config, top),
        `This path is ignored because it is not a known config/ folder.${hint}`,
      );
    }
  }
}

import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { DEFINITION_KINDS } from '../core/definitions';
import { decodeText, normaliseLineBreaks } from '../parsing/decode';
import { FormatError } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { valueAt } from '../shared/values';
import { type CatalogEntries, checkEntries, entryId } from './check';
import { readCriteriaFile } from './criteria-file';
import { isFolder, listDataFiles, readFileBytes } from './files';
import { CRITERIA_FOLDER, FOLDERS, folderName } from './layout';
import { readCatalogFolder, SCHEMAS } from './load';
import { isMainPolicyFile, mergeThresholdsFile, readStandalonePolicy } from './policies';
import type { CatalogProblem } from './problem';
import { type CatalogEntry, ProblemCollector } from './problem-collector';

/** A file type, as passed to `config validate --type`. */
export type FileType = (typeof FOLDERS)[keyof CatalogEntries] | 'thresholds' | typeof CRITERIA_FOLDER;

/** Limits which files' problems are reported. The whole catalog is still read, to resolve references. */
export interface ValidationScope {
  type?: FileType;
  file?: string;
}

const ALL_KINDS = [...DEFINITION_KINDS, 'benchmark'] as const;

/** The field that identifies each file type, in order of precedence. */
const IDENTIFYING_FIELDS: [field: string, type: FileType][] = [
  ['task', 'thresholds'],
  ['thresholds', 'policies'],
  ['targets', 'guardrails'],
  ['direction', 'metrics'],
  ['namespace', 'models'],
  ['eval_spec', 'benchmarks'],
  ['metrics', 'tasks'],
  ['criteria', CRITERIA_FOLDER],
  ['traits', CRITERIA_FOLDER],
];

function detectType(file: string): FileType {
  const byFolder = IDENTIFYING_FIELDS.find(([, type]) => type === folderName(file));
  if (byFolder) return byFolder[1];
  let document: unknown;
  try {
    document = parseYaml(normaliseLineBreaks(decodeText(readFileBytes(file)))).value;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // Any type will do: validation reports the same read error.
    return 'policies';
  }
  const byField = IDENTIFYING_FIELDS.find(([field]) => valueAt(document, field) !== undefined);
  if (byField) return byField[1];
  throw new FormatError('Cannot detect the type of this file from its fields. Specify it with --type.', {
    file,
  });
}

/** Adds a file from outside the catalog, replacing any record with the same id. */
function addExternalFile(
  file: string,
  type: FileType,
  entries: CatalogEntries,
  collector: ProblemCollector,
): void {
  if (type === CRITERIA_FOLDER) {
    readCriteriaFile(file, collector);
    return;
  }
  const kind = ALL_KINDS.find((kind) => FOLDERS[kind] === type);
  if (!kind) {
    const emptyPolicy: CatalogEntry = { record: {}, file, locate: () => ({ file, line: 1, column: 1 }) };
    entries.policy.push(mergeThresholdsFile(emptyPolicy, file, collector));
    return;
  }
  const entry =
    kind === 'policy' ? readStandalonePolicy(file, collector) : collector.readEntry(file, SCHEMAS[kind]);
  entries[kind] = [...entries[kind].filter((other) => entryId(other) !== entryId(entry)), entry];
}

/** Ensures that a file is validated, and returns the path that its problems are reported under. */
function includeFile(
  given: string,
  root: string,
  type: FileType | undefined,
  entries: CatalogEntries,
  collector: ProblemCollector,
) {
  const path = [given, join(root, given)].find(existsSync);
  if (!path) throw new FormatError('File not found. Check the path.', { file: given });
  if (isFolder(path))
    throw new FormatError('Expected a file, but found a folder. Use --root to validate a catalog.', {
      file: given,
    });
  const real = realpathSync.native(path);
  const file = [...collector.files].find((file) => existsSync(file) && realpathSync.native(file) === real);
  if (!file) addExternalFile(path, type ?? detectType(path), entries, collector);
  // A duplicate id is reported on the later file, so move the requested file to the end.
  for (const list of Object.values(entries))
    list.sort((a, b) => Number(a.file === file) - Number(b.file === file));
  return file ?? path;
}

/** Validates all or part of a catalog. Returns the problems and the number of files checked. */
export function validateCatalog(
  root: string,
  { type, file }: ValidationScope = {},
): { problems: CatalogProblem[]; files: number } {
  const collector = new ProblemCollector();
  const { entries, reports } = readCatalogFolder(root, collector);
  const isCatalog = collector.files.size > 0;
  const criteria = join(root, 'config', CRITERIA_FOLDER);
  for (const parts of listDataFiles(criteria)) readCriteriaFile(join(criteria, ...parts), collector);
  const focus = file === undefined ? undefined : includeFile(file, root, type, entries, collector);
  checkEntries(
    entries,
    reports.map(({ report }) => report),
    collector,
    { references: isCatalog },
  );

  const inScope = (path: string) => {
    if (focus)
      return (
        path === focus || (isMainPolicyFile(focus) && dirname(path) === join(dirname(focus), 'thresholds'))
      );
    // Thresholds can be in the policy file itself as well as in its `thresholds/` folder.
    return !type || path.startsWith(join(root, 'config', type === 'thresholds' ? 'policies' : type, sep));
  };
  const files = [...collector.files].filter(inScope).length;
  const problems = collector.problems.filter(({ file }) => inScope(file));
  if (!files) {
    const message = `Found no ${type ?? 'definitions or reports'} to check. Set --root to the folder that contains config/.`;
    problems.push({ severity: 'warning', file: root, line: 1, column: 1, message });
  }
  return { problems, files };
}

import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { KINDS } from '../core/definitions';
import { decodeText } from '../parsing/decode';
import { FormatError } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { at } from '../shared/values';
import { checkEntries, type Entries, idOf } from './check';
import { isFolder, readBytes } from './files';
import { type Entry, Findings } from './findings';
import { FOLDERS, folderName } from './layout';
import { readFolder, SCHEMAS } from './load';
import { isPolicyHead, readLonePolicy, withPart } from './policies';
import type { CatalogProblem } from './problem';

/** A kind of file, as `config validate --type` names it. */
export type FileType = (typeof FOLDERS)[keyof Entries] | 'thresholds';

/** Narrows which files' problems are told. The whole catalog is still read, for its references. */
export interface Scope {
  type?: FileType;
  file?: string;
}

const ALL_KINDS = [...KINDS, 'benchmark'] as const;

/** A field that gives each type away, in the order to try them. */
const MARKS: [field: string, type: FileType][] = [
  ['task', 'thresholds'],
  ['thresholds', 'policies'],
  ['targets', 'guardrails'],
  ['direction', 'metrics'],
  ['namespace', 'models'],
  ['eval_spec', 'benchmarks'],
  ['metrics', 'tasks'],
];

function detectType(file: string): FileType {
  const byFolder = MARKS.find(([, type]) => type === folderName(file));
  if (byFolder) return byFolder[1];
  let document: unknown;
  try {
    document = parseYaml(decodeText(readBytes(file))).value;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // As any type, it is reported as unreadable.
    return 'policies';
  }
  const byField = MARKS.find(([field]) => at(document, field) !== undefined);
  if (byField) return byField[1];
  throw new FormatError('What it defines is not plain from its fields. Name its kind with --type.', { file });
}

/** Adds a file from outside the catalog, in place of any record with its id. */
function addOutsider(file: string, type: FileType, entries: Entries, findings: Findings): void {
  const kind = ALL_KINDS.find((kind) => FOLDERS[kind] === type);
  if (!kind) {
    const bare: Entry = { record: {}, file, locate: () => ({ file, line: 1, column: 1 }) };
    entries.policy.push(withPart(bare, file, findings));
    return;
  }
  const entry = kind === 'policy' ? readLonePolicy(file, findings) : findings.readEntry(file, SCHEMAS[kind]);
  entries[kind] = [...entries[kind].filter((other) => idOf(other) !== idOf(entry)), entry];
}

/** Makes sure that a file is checked, and returns the path by which its problems name it. */
function focusOn(
  given: string,
  root: string,
  type: FileType | undefined,
  entries: Entries,
  findings: Findings,
) {
  const path = [given, join(root, given)].find(existsSync);
  if (!path) throw new FormatError('There is no such file. Check the path.', { file: given });
  if (isFolder(path)) throw new FormatError('It is a folder. Name a catalog with --root.', { file: given });
  const real = realpathSync.native(path);
  const file = [...findings.files].find((file) => existsSync(file) && realpathSync.native(file) === real);
  if (!file) addOutsider(path, type ?? detectType(path), entries, findings);
  // Of two files with one id, the later is blamed.
  for (const list of Object.values(entries))
    list.sort((a, b) => Number(a.file === file) - Number(b.file === file));
  return file ?? path;
}

/** Every problem of a catalog, or of a part of it, and how many files were checked. */
export function validateCatalog(
  root: string,
  { type, file }: Scope = {},
): { problems: CatalogProblem[]; files: number } {
  const findings = new Findings();
  const { entries, reports } = readFolder(root, findings);
  const isCatalog = findings.files.size > 0;
  const focus = file === undefined ? undefined : focusOn(file, root, type, entries, findings);
  checkEntries(
    entries,
    reports.map(({ report }) => report),
    findings,
    { references: isCatalog },
  );

  const inScope = (path: string) => {
    if (focus)
      return path === focus || (isPolicyHead(focus) && dirname(path) === join(dirname(focus), 'thresholds'));
    // Thresholds stand in a policy's own file as well as in its parts.
    return !type || path.startsWith(join(root, 'config', type === 'thresholds' ? 'policies' : type, sep));
  };
  const files = [...findings.files].filter(inScope).length;
  const problems = findings.problems.filter(({ file }) => inScope(file));
  if (!files) {
    const message = `It holds no ${type ?? 'definitions or reports'} to check. Name the folder that holds config/ with --root.`;
    problems.push({ severity: 'warning', file: root, line: 1, column: 1, message });
  }
  return { problems, files };
}

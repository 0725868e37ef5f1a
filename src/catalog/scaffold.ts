import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { DEFINITION_KINDS, type DefinitionKind } from '../core/definitions';
import { decodeText } from '../parsing/decode';
import { FormatError, withFileName } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { asString, valueAt } from '../shared/values';
import { listDataFiles, readFileBytes, stripDataExtension } from './files';
import { FOLDERS } from './layout';
import { editorSchema } from './scaffold-schemas';

/** The YAML text of a definition that has not been written to disk yet. */
export interface Draft {
  kind: DefinitionKind;
  id: string;
  text: string;
}

/** The outcome of `scaffold`. Paths are relative to the catalog root. */
export interface ScaffoldResult {
  written: string[];
  /** Files that already existed and were not changed. */
  kept: string[];
}

const configFolder = (kind: DefinitionKind) => `config/${FOLDERS[kind]}`;
const definitionKey = (kind: DefinitionKind, id: string) =>
  `${kind} ${kind === 'model' ? id.toLowerCase() : id}`;

/** Reads every definition file without validation, because a catalog with missing definitions may be invalid. */
export const definitionFiles = (root: string) =>
  DEFINITION_KINDS.flatMap((kind) =>
    listDataFiles(join(root, configFolder(kind))).map((parts) => {
      const path = posix.join(configFolder(kind), ...parts);
      const file = join(root, path);
      const record = withFileName(file, () => parseYaml(decodeText(readFileBytes(file))).value);
      return { kind, path, record, id: asString(valueAt(record, 'id')) };
    }),
  );

// File names are limited to 255 bytes. The remainder is reserved for a suffix and the extension.
const MAX_NAME_BYTES = 230;

/** Makes a portable, non-hidden file name. Windows reserves some names and drops a trailing dot. */
function safeName(text: string): string {
  const name = text
    .replace(/[^\p{L}\p{N}_.@+-]|^\.|\.$/gu, '_')
    .replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_');
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES)).read);
}

/** Normalises case and Unicode, because some file systems treat such variants as the same name. */
const foldName = (name: string) => name.normalize('NFKD').toLowerCase().toUpperCase();

/** Encodes a counter with `_` and `-`, because a letter or digit would make the file name differ from the id. */
const suffix = (copy: number) => copy.toString(2).replaceAll('1', '_').replaceAll('0', '-');

/** Creates a file. Returns false without writing if the file already exists. */
function createFile(file: string, text: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    const code = valueAt(error, 'code');
    if (code === 'EEXIST' && valueAt(error, 'syscall') === 'open') return false;
    throw new FormatError(
      `Cannot write the file (${code}). Check that the catalog path is a writable folder.`,
      { file },
    );
  }
}

/** Writes each draft whose id is not defined yet, plus a JSON Schema for editors. Never changes existing files. */
export function scaffold(root: string, drafts: readonly Draft[]): ScaffoldResult {
  const existing = definitionFiles(root);
  const defined = new Map(
    existing.flatMap(({ kind, id, path }) => (id ? [[definitionKey(kind, id), path]] : [])),
  );
  const taken = new Set(existing.map(({ path }) => foldName(stripDataExtension(path))));
  const [written, kept] = [new Set<string>(), new Set<string>()];
  const add = (path: string, text: () => string) => {
    if (!written.has(path) && !kept.has(path))
      (createFile(join(root, path), text()) ? written : kept).add(path);
  };

  for (const { kind, id, text } of drafts) {
    const owner = defined.get(definitionKey(kind, id));
    if (owner) {
      if (!written.has(owner)) kept.add(owner);
      continue;
    }
    const wanted = posix.join(configFolder(kind), ...(kind === 'model' ? id.split('/') : [id]).map(safeName));
    let name = wanted;
    for (let copy = 1; taken.has(foldName(name)); copy++) name = wanted + suffix(copy);
    taken.add(foldName(name));
    defined.set(definitionKey(kind, id), `${name}.yaml`);

    const schema = `schemas/${kind}.schema.json`;
    add(schema, () => `${JSON.stringify(editorSchema(kind), null, 2)}\n`);
    const up = '../'.repeat(name.split('/').length - 1);
    add(`${name}.yaml`, () => `# yaml-language-server: $schema=${up}${schema}\n${text}`);
  }
  return { written: [...written].sort(), kept: [...kept].sort() };
}

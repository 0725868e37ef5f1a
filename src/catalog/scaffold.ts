import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { KINDS, type Kind } from '../core/definitions';
import { decodeText } from '../parsing/decode';
import { FormatError, inFile } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { asText, at } from '../shared/values';
import { dataFiles, readBytes, stem } from './files';
import { FOLDERS } from './layout';
import { editorSchema } from './scaffold-schemas';

/** A definition that is yet to be written, as YAML. */
export interface Draft {
  kind: Kind;
  id: string;
  text: string;
}

/** Paths from the catalog's root. */
export interface Scaffolded {
  written: string[];
  /** The files that were there already, and so were left as they are. */
  kept: string[];
}

const folderOf = (kind: Kind) => `config/${FOLDERS[kind]}`;
const keyOf = (kind: Kind, id: string) => `${kind} ${kind === 'model' ? id.toLowerCase() : id}`;

/** Every definition file, read leniently: a catalog that lacks definitions may not be valid yet. */
export const definitionFiles = (root: string) =>
  KINDS.flatMap((kind) =>
    dataFiles(join(root, folderOf(kind))).map((parts) => {
      const path = posix.join(folderOf(kind), ...parts);
      const file = join(root, path);
      const record = inFile(file, () => parseYaml(decodeText(readBytes(file))).value);
      return { kind, path, record, id: asText(at(record, 'id')) };
    }),
  );

// Of the 255 that a name may have, the rest is for a suffix and the extension.
const MAX_NAME_BYTES = 230;

/** A name that is one visible file on any disk. Windows reserves a few, and drops a final dot. */
function safeName(text: string): string {
  const name = text
    .replace(/[^\p{L}\p{N}_.@+-]|^\.|\.$/gu, '_')
    .replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_');
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES)).read);
}

/** Equal for two names that some disk takes for one. */
const folded = (name: string) => name.normalize('NFKD').toLowerCase().toUpperCase();

/** Counts in `_` and `-`, since a letter or digit would make the name disagree with the id. */
const suffix = (copy: number) => copy.toString(2).replaceAll('1', '_').replaceAll('0', '-');

/** Returns false, and writes nothing, where the file exists. */
function create(file: string, text: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    const code = at(error, 'code');
    if (code === 'EEXIST' && at(error, 'syscall') === 'open') return false;
    throw new FormatError(
      `It cannot be written (${code}). Check that the catalog is a folder you may write to.`,
      { file },
    );
  }
}

/** Writes each draft whose id no file defines, with a schema for editors. No file is ever changed. */
export function scaffold(root: string, drafts: readonly Draft[]): Scaffolded {
  const existing = definitionFiles(root);
  const defined = new Map(existing.flatMap(({ kind, id, path }) => (id ? [[keyOf(kind, id), path]] : [])));
  const taken = new Set(existing.map(({ path }) => folded(stem(path))));
  const [written, kept] = [new Set<string>(), new Set<string>()];
  const add = (path: string, text: () => string) => {
    if (!written.has(path) && !kept.has(path)) (create(join(root, path), text()) ? written : kept).add(path);
  };

  for (const { kind, id, text } of drafts) {
    const owner = defined.get(keyOf(kind, id));
    if (owner) {
      if (!written.has(owner)) kept.add(owner);
      continue;
    }
    const wanted = posix.join(folderOf(kind), ...(kind === 'model' ? id.split('/') : [id]).map(safeName));
    let name = wanted;
    for (let copy = 1; taken.has(folded(name)); copy++) name = wanted + suffix(copy);
    taken.add(folded(name));
    defined.set(keyOf(kind, id), `${name}.yaml`);

    const schema = `schemas/${kind}.schema.json`;
    add(schema, () => `${JSON.stringify(editorSchema(kind), null, 2)}\n`);
    const up = '../'.repeat(name.split('/').length - 1);
    add(`${name}.yaml`, () => `# yaml-language-server: $schema=${up}${schema}\n${text}`);
  }
  return { written: [...written].sort(), kept: [...kept].sort() };
}

import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleSpec } from '../generate/bundle';
import type { Spec } from '../generate/spec';
import { ScriptError } from '../generate/tools';
import { extractSchemas, RELEASE_RECORD, releasedCommit } from './base';
import { type Break, findBreaks } from './oasdiff';

const entryOf = (root: string, version: string) => join(root, 'schemas', version, 'api.schema.yaml');

const describe = ({ operation, path, text, id }: Break) =>
  `${path ? `${operation} ${path}: ` : ''}${text} [${id}]`;

/** A new title leaves the old key behind as a bare `$ref`, which is no longer the type. */
const typeNames = ({ components: { schemas } }: Spec) =>
  Object.keys(schemas).filter((name) => !schemas[name]?.$ref);

/** Compares each version of the spec at `base` with the working tree's. Returns the verdict, or throws the breaks. */
export function checkBreaking(repository: string, base = releasedCommit(repository)): string {
  if (base === undefined) {
    return `Nothing was compared: ${RELEASE_RECORD} names no release yet. Pass --base REF to compare with a git ref.`;
  }
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-breaking-'));
  try {
    extractSchemas(repository, base, folder);
    const versions = readdirSync(join(folder, 'schemas')).filter((name) => existsSync(entryOf(folder, name)));
    if (versions.length === 0) throw new ScriptError(`"${base}" has no spec. Choose a later base.`);

    const breaks = versions.flatMap((version) => {
      if (!existsSync(entryOf(repository, version))) return [`${version}: the whole version was removed`];
      const [before, after] = [join(folder, 'before.json'), join(folder, 'after.json')];
      const released = typeNames(bundleSpec(entryOf(folder, version), before));
      const current = typeNames(bundleSpec(entryOf(repository, version), after));
      // oasdiff compares what is sent, but clients also import each type by its name.
      const lost = released.filter((name) => !current.includes(name));
      return [
        ...findBreaks(before, after).map(describe),
        ...lost.map((name) => `type ${name} was removed or renamed`),
      ].map((text) => `${version} ${text}`);
    });
    if (breaks.length === 0) return `No breaking change to ${versions.join(', ')} since ${base}.`;
    throw new ScriptError(
      `${breaks.join('\n')}\n\nThese changes break clients of ${base}. ` +
        'Undo them, or make them in a new version under schemas/.',
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleSpec } from '../generate/bundle';
import type { Spec } from '../generate/spec';
import { ScriptError } from '../generate/tools';
import { extractSchemas, RELEASE_RECORD, releasedCommit } from './base';
import { type BreakingChange, findBreakingChanges } from './oasdiff';

const specPath = (root: string, version: string) => join(root, 'schemas', version, 'api.schema.yaml');

const describe = ({ operation, path, text, id }: BreakingChange) =>
  `${path ? `${operation} ${path}: ` : ''}${text} [${id}]`;

/** Lists type names. Changing a title leaves the old key as a bare `$ref`, which no longer names a type. */
const typeNames = ({ components: { schemas } }: Spec) =>
  Object.keys(schemas).filter((name) => !schemas[name]?.$ref);

/** Compares each spec version at `base` with the working tree. Returns a summary, or throws on breaking changes. */
export function checkBreaking(repository: string, base = releasedCommit(repository)): string {
  if (base === undefined) {
    return `Nothing was compared: ${RELEASE_RECORD} does not record a release yet. Pass --base REF to compare with a git ref.`;
  }
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-breaking-'));
  try {
    extractSchemas(repository, base, folder);
    const versions = readdirSync(join(folder, 'schemas')).filter((name) =>
      existsSync(specPath(folder, name)),
    );
    if (versions.length === 0) throw new ScriptError(`"${base}" has no spec. Choose a later base.`);

    const breaks = versions.flatMap((version) => {
      if (!existsSync(specPath(repository, version))) return [`${version}: the whole version was removed`];
      const [before, after] = [join(folder, 'before.json'), join(folder, 'after.json')];
      const released = typeNames(bundleSpec(specPath(folder, version), before));
      const current = typeNames(bundleSpec(specPath(repository, version), after));
      // oasdiff only compares the wire format, but clients also import types by name.
      const removed = released.filter((name) => !current.includes(name));
      return [
        ...findBreakingChanges(before, after).map(describe),
        ...removed.map((name) => `type ${name} was removed or renamed`),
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

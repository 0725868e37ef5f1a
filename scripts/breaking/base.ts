import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, ScriptError } from '../generate/tools';

export const RELEASE_RECORD = 'schemas/released-commit';

/** Returns the commit of the last release, or `undefined` if there has been no release. */
export function releasedCommit(repository: string): string | undefined {
  const file = join(repository, RELEASE_RECORD);
  if (!existsSync(file)) throw new ScriptError(`${RELEASE_RECORD} is missing. Restore it from git.`);
  const [commit, ...others] = readFileSync(file, 'utf8').replace(/#.*/g, '').match(/\S+/g) ?? [];
  // A ref such as HEAD moves with the spec, so the check could never fail.
  if (others.length > 0 || (commit && !/^[0-9a-f]{7,64}$/i.test(commit))) {
    throw new ScriptError(
      `${RELEASE_RECORD} must contain one commit hash, as printed by \`git rev-parse HEAD\`.`,
    );
  }
  return commit;
}

/** Writes schemas/ as it was at `ref` into `folder`. */
export function extractSchemas(repository: string, ref: string, folder: string): void {
  const git = (...args: string[]) => runCommand('git', ['-C', repository, ...args]);
  if (!git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).ok) {
    throw new ScriptError(
      `git cannot find the commit "${ref}". Check the name. In a shallow clone, run \`git fetch --unshallow\`.`,
    );
  }
  const archive = join(folder, 'schemas.tar');
  let result = git('archive', `--output=${archive}`, ref, 'schemas');
  if (result.ok) result = runCommand('tar', ['-xf', archive, '-C', folder]);
  if (!result.ok) {
    throw new ScriptError(`${result.output}\n\nCannot read schemas/ at "${ref}". Choose another base.`);
  }
}

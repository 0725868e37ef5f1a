import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const GENERATED_NOTICE = '// Generated from schemas/ by `npm run generate`. Do not edit.\n';

/** A failure that the maintainer can mend. It is printed without a stack trace. */
export class ScriptError extends Error {}

/** Runs a program in the checkout, and returns whether it succeeded with all that it printed. */
export function attempt(command: string, args: string[]): { ok: boolean; output: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: checkout,
    encoding: 'utf8',
    maxBuffer: 256 * 1024 * 1024,
    env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
  });
  return { ok: status === 0, output: error ? error.message : `${stdout}${stderr}`.trim() };
}

/** Runs a script from node_modules with this Node, which needs no shell on any platform. */
export const attemptPackage = (script: string, args: string[]) =>
  attempt(process.execPath, [join(checkout, 'node_modules', script), ...args]);

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const GENERATED_NOTICE = '// Generated from schemas/ by `npm run generate`. Do not edit.\n';

/** A failure that the maintainer can mend. It is printed without a stack trace. */
export class ScriptError extends Error {}

/** A failure that says nothing about the schemas: wrong usage, or a tool that is missing. */
export class SetupError extends ScriptError {}

/** Runs a script's work. A `ScriptError` ends it with its message and a failing exit code. */
export async function runScript(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = error instanceof SetupError ? 2 : 1;
  }
}

/** Runs a program in the checkout, and returns whether it succeeded with all that it printed. */
export function attempt(command: string, args: string[]): { ok: boolean; output: string; stdout: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: checkout,
    encoding: 'utf8',
    maxBuffer: 256 * 1024 * 1024,
    // The generator's wrapper trusts PWD over its working folder.
    env: { ...process.env, PWD: checkout, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
  });
  return { ok: status === 0, stdout, output: error ? error.message : `${stdout}${stderr}`.trim() };
}

/** Runs a script from node_modules with this Node, which needs no shell on any platform. */
export const attemptPackage = (script: string, args: string[]) =>
  attempt(process.execPath, [join(checkout, 'node_modules', script), ...args]);

/** Like `attempt`, for a step that must succeed. A failure shows what was printed, then the cure. */
export function insist({ ok, output }: ReturnType<typeof attempt>, cure: string): void {
  if (!ok) throw new ScriptError(`${output}\n\n${cure}`);
}

const TOOLS = {
  java: ['-version', 'Java 11 or later is needed. Install a JDK and put `java` on the PATH.'],
  mvn: ['--version', 'Maven is needed to build the Java client. Install it and put `mvn` on the PATH.'],
  python3: ['--version', 'Python 3.11 or later is needed. Install it and put `python3` on the PATH.'],
} as const;

export function requireTool(name: keyof typeof TOOLS): void {
  const [probe, cure] = TOOLS[name];
  if (!attempt(name, [probe]).ok) throw new SetupError(cure);
}

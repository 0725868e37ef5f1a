import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const GENERATED_NOTICE = '// Generated from schemas/ by `npm run generate`. Do not edit.\n';

/** A failure that the maintainer can fix. It is printed without a stack trace. */
export class ScriptError extends Error {}

/** A failure unrelated to the schemas, such as incorrect usage or a missing tool. */
export class SetupError extends ScriptError {}

/** Runs a script. On a `ScriptError`, prints the message and sets a non-zero exit code. */
export async function runScript(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = error instanceof SetupError ? 2 : 1;
  }
}

/** Runs a program in the checkout, and returns its output and whether it succeeded. */
export function runCommand(command: string, args: string[]): { ok: boolean; output: string; stdout: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: checkout,
    encoding: 'utf8',
    maxBuffer: 256 * 1024 * 1024,
    // The generator's wrapper uses PWD instead of the actual working directory.
    env: { ...process.env, PWD: checkout, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
  });
  return { ok: status === 0, stdout, output: error ? error.message : `${stdout}${stderr}`.trim() };
}

/** Runs a script from node_modules with the current Node binary, so that no shell is needed on any platform. */
export const runPackageScript = (script: string, args: string[]) =>
  runCommand(process.execPath, [join(checkout, 'node_modules', script), ...args]);

/** Throws if a command failed. The error shows the command's output, followed by `hint`. */
export function assertSucceeded({ ok, output }: ReturnType<typeof runCommand>, hint: string): void {
  if (!ok) throw new ScriptError(`${output}\n\n${hint}`);
}

const TOOLS = {
  java: ['-version', 'Java 11 or later is needed. Install a JDK and put `java` on the PATH.'],
  mvn: ['--version', 'Maven is needed to build the Java client. Install it and put `mvn` on the PATH.'],
  python3: ['--version', 'Python 3.11 or later is needed. Install it and put `python3` on the PATH.'],
} as const;

export function requireTool(name: keyof typeof TOOLS): void {
  const [versionFlag, hint] = TOOLS[name];
  if (!runCommand(name, [versionFlag]).ok) throw new SetupError(hint);
}

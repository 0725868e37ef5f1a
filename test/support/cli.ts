import { type ChildProcess, spawn } from 'node:child_process';
import { afterAll, inject } from 'vitest';

/** The path of the CLI that `build.ts` built for this run. It is set only in test/cli and test/integration. */
export const cliPath = inject('cliPath');

export interface RunOptions {
  cwd?: string;
  /** Overrides the test's environment. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** Standard input, which is then closed. */
  input?: string | Uint8Array;
}

const running = new Set<ChildProcess>();

// A test that fails or times out must not leave a server behind.
afterAll(() => {
  for (const child of running) child.kill('SIGKILL');
});

export function start(args: string[], { cwd, env, input }: RunOptions) {
  if (!cliPath) throw new Error('The CLI is built only for tests in test/cli and test/integration.');
  const child = spawn(process.execPath, [cliPath, ...args], {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  // A command may exit without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const exited = new Promise<number | null>((resolve, reject) => {
    child.on('error', reject).on('close', resolve);
  }).finally(() => running.delete(child));
  return { child, output, exited };
}

/** Runs `evalguard ...args` to completion. `code` is null if a signal killed it. */
export async function run(args: string[], options: RunOptions = {}) {
  const { output, exited } = start(args, options);
  const code = await exited;
  return { code, ...output };
}

/** Starts `evalguard serve ...args`, or `view`, on a free port, and resolves once it has printed its URL. */
export async function serve(args: string[] = [], options: RunOptions = {}, command = 'serve') {
  const { child, output, exited } = start([command, ...args, '--port', '0'], options);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const printed = /https?:\/\/\S+(?=\s)/.exec(output.stdout);
      if (printed) resolve(printed[0]);
    });
    exited.then(
      (code) => reject(new Error(`evalguard ${command} exited with ${code}:\n${output.stderr}`)),
      reject,
    );
  });
  return {
    url,
    process: child,
    stdout: () => output.stdout,
    stderr: () => output.stderr,
    /** Sends the signal, and resolves with the exit code once the server has exited. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

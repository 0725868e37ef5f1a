import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// Each temporary folder and child process registers its own exit listener for clean-up.
process.setMaxListeners(0);

/** The build to measure. */
export const dist = resolve(process.env.EVALGUARD_DIST ?? 'dist');
export const cli = join(dist, 'cli.js');

/**
 * The environment for child processes. Extra CA certificates would slow every start-up, including the
 * baseline's.
 */
export const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, EVALGUARD_BASE_URL: undefined };

/** Creates a temporary folder that is deleted when the benchmarks exit. */
export function createTempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Reads a process's current (`VmRSS`) or peak (`VmHWM`) memory in MiB. Linux only. */
export const readMemory = (pid: number | undefined, kind: 'VmRSS' | 'VmHWM') =>
  Number(new RegExp(`${kind}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;

/** Starts Node with these arguments, and waits until it prints its URL. */
export async function startProcess(args: string[], env: Record<string, string> = {}) {
  const child = spawn(process.execPath, args, {
    env: { ...environment, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  process.once('exit', () => child.kill('SIGKILL'));
  const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
  const url = /http:\/\/\S+/.exec(String(printed))?.[0];
  if (!url)
    throw new Error(`node ${args.join(' ')} failed to start. Run that command directly to see the error.`);
  return { url, pid: child.pid, stop: () => child.kill() && exited };
}

/** Starts the built server in a separate process. */
export const startServer = (args: string[], env?: Record<string, string>) =>
  startProcess([cli, 'serve', '--port', '0', ...args], env);

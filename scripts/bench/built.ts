import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// Each folder and process is cleaned up by an exit listener of its own.
process.setMaxListeners(0);

/** The build to measure. */
export const dist = resolve(process.env.EVALGUARD_DIST ?? 'dist');
export const cli = join(dist, 'cli.js');

/** A child's environment. Loading extra certificates would slow every start, the baseline's too. */
export const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, EVALGUARD_BASE_URL: undefined };

/** A folder that goes when the benchmarks end. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A process's memory in MiB, now (`VmRSS`) or at its peak (`VmHWM`). It needs Linux. */
export const memoryOf = (pid: number | undefined, kind: 'VmRSS' | 'VmHWM') =>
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
  if (!url) throw new Error(`node ${args.join(' ')} did not start. Run it to see why.`);
  return { url, pid: child.pid, stop: () => child.kill() && exited };
}

/** The built server, in its own process. */
export const startServer = (args: string[], env?: Record<string, string>) =>
  startProcess([cli, 'serve', '--port', '0', ...args], env);

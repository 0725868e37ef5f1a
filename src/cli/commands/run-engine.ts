/** What the commands that write a run's folder share: the folder, progress, interruption, the summary and the gate. */
import { Console } from 'node:console';
import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
import { runText } from '../../render/run';
import { printable } from '../../render/terminal';
import { type EngineOptions, executeRun, type RunEnd } from '../../run/engine';
import { readRunFolder } from '../../run/report';
import type { RunTask } from '../../run/task';
import { gatePreviewQueries } from '../../service/example-previews';
import { CommandError } from '../errors';
import { limitHeapGrowth } from '../heap';
import { type Criteria, type GateOptions, withDecision } from '../inputs/criteria';
import { loadPreviews } from '../inputs/previews';
import { printGate } from '../output/gate';
import { ExitCode, paint, print, printJson, printToStderr, warn } from '../output/index';
import { runProgress } from '../output/run-progress';
import type { EngineFlags } from '../run-options';

const INTERRUPTED_EXIT_CODE = 130;
const EXIT_DELAY_MS = 1000;

/** Runs a command that loads the user's code, which must not decide its output or its exit code. */
export async function withUserCode(command: () => Promise<void>): Promise<void> {
  limitHeapGrowth();
  globalThis.console = new Console(process.stderr);
  const onEarlyExit = () => {
    printToStderr(
      'error: The process ended before the run did. Check the eval for an exit or an unhandled error.',
    );
    process.exitCode = ExitCode.Error;
  };
  process.once('exit', onEarlyExit);
  try {
    await command();
  } finally {
    process.off('exit', onEarlyExit);
    // A connection that the eval left open would keep the process alive.
    setTimeout(() => process.stdout.write('', () => process.exit()), EXIT_DELAY_MS).unref();
  }
}

/** Checks that the store answers before any call is paid for. A new database is created. */
export async function preparePush(options: EngineFlags & GateOptions): Promise<void> {
  if (options.withText && !options.push) throw new CommandError('--with-text needs --push.');
  if (!options.push || options.dryRun) return;
  const { withClient } = await import('../inputs/client');
  await withClient(options, (eg) => eg.health(), { create: true });
}

function newFolder([first]: readonly RunTask[]): string {
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
  const name = first?.name.replace(/[^\w-]+/g, '-').slice(0, 40);
  return posix.join('runs', `${time}-${name}-${randomBytes(2).toString('hex')}`);
}

/** Runs the tasks with progress on the terminal. Returns the folder, or `undefined` if the run did not finish. */
export async function runWithProgress(
  tasks: readonly RunTask[],
  { out = newFolder(tasks), ...options }: Omit<EngineOptions, 'out'> & { out?: string },
): Promise<string | undefined> {
  const interrupt = new AbortController();
  const onSignal = () => interrupt.abort();
  const progress = runProgress(out);
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, onSignal);
  let end: RunEnd;
  try {
    end = await executeRun(tasks, { ...options, out, signal: interrupt.signal, ...progress.hooks });
  } finally {
    for (const name of ['SIGINT', 'SIGTERM']) process.off(name, onSignal);
    progress.clear();
  }
  if (end === 'complete' || end === 'stopped_early') return out;
  const cause = end === 'max_cost' ? 'The run reached --max-cost' : 'The run was interrupted';
  printToStderr(
    `${cause} after ${progress.describe()}. To resume it, run the same command with --out ${printable(out)}`,
  );
  process.exitCode = end === 'max_cost' ? ExitCode.Inconclusive : INTERRUPTED_EXIT_CODE;
  return undefined;
}

/** Prints a finished run, decides its gate, and stores it. */
export async function concludeRun(
  folder: string,
  criteria: Criteria | undefined,
  options: EngineFlags & GateOptions,
): Promise<void> {
  const { json } = options;
  const { report, parsed, hasScores } = await readRunFolder(folder);
  if (json) printJson(report);
  else print(runText(report, folder, paint));
  for (const warning of parsed.warnings) warn(warning);
  if (!hasScores)
    throw new CommandError('No example was graded. Fix the cause above, and run the command again.');
  if (criteria) {
    // The gate comes before the push, so that the run cannot become its own baseline.
    const files = [{ name: folder, report: { ...parsed, warnings: [] } }];
    await withDecision({ files }, criteria, options, async (gate, subjects) => {
      const previews = await loadPreviews(subjects, gatePreviewQueries(gate), { ...options, format: 'text' });
      if (!json) print('');
      await printGate(gate, 'text', json ? printToStderr : print, previews);
    });
  }
  if (options.push) {
    const { url, db, withText } = options;
    await (await import('./report-push')).run([folder], { url, db, withText, isSideEffect: true });
  }
}

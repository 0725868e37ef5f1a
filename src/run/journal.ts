import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { RunAttempt, RunHeader, RunStop } from '../../api-models/typescript/axios/models';
import { listNames } from '../catalog/files';
import { lazyFile } from '../catalog/result-files';
import { settingKey } from '../core/setup';
import { isJournal, type Journal, journalName, openJournal } from '../formats/readers/run/journal';
import { withLabelsFile } from '../formats/readers/run/labels';
import { canonicalise } from '../parsing/canonical';
import { getErrorCode } from '../shared/error-code';
import { quote } from '../shared/text';
import { asObject, valueAt } from '../shared/values';
import { RunSetupError } from './errors';

export interface JournalWriter {
  /** Writes one line before it returns, so that a crash loses nothing that was finished. */
  append(line: RunAttempt | RunStop): void;
  close(): void;
}

const SETTING_LABELS: Record<string, string> = {
  dataset_hash: 'examples',
  size: 'examples',
  planned: '--limit',
  generation: 'parameters',
  system_prompt: 'system prompt',
  scorer: 'scoring',
  metrics: 'metrics or judge',
};

/** The journals in a run's folder. */
export function listJournals(folder: string): Journal[] {
  const files = (existsSync(folder) ? listNames(folder) : []).map((name) =>
    lazyFile(join(folder, name).replaceAll('\\', '/')),
  );
  return files.filter(isJournal).map((file) => withLabelsFile(openJournal(file), files));
}

function settingsOf({
  model,
  seed,
  epochs,
  shard,
  tasks,
  metadata,
  judged,
}: RunHeader): Map<string, unknown> {
  const ofTasks = tasks.flatMap(({ task, setup, ...plan }) =>
    Object.entries({ ...plan, ...setup }).map(
      ([name, value]) => [`${getLabel(name)} of ${quote(task)}\n${name}`, value] as const,
    ),
  );
  const own = { model, seed, epochs, 'number of shards': shard?.count, ...judged, ...metadata };
  return new Map<string, unknown>([...Object.entries(own), ...ofTasks]);
}

const getLabel = (name: string) => String(valueAt(SETTING_LABELS, name) ?? name);

/** Refuses a folder that holds another run, because its answers would be mixed with this one's. */
function requireSameRun(folder: string, stored: RunHeader, header: RunHeader): void {
  const [before, after] = [stored, header].map(settingsOf);
  if (!before || !after) return;
  // Other shards may call another replica of the model.
  if (stored.shard?.index === header.shard?.index) {
    before.set('endpoint', stored.endpoint);
    after.set('endpoint', header.endpoint);
  }
  const changed = [...before.keys(), ...after.keys()]
    .filter((name) => settingKey(before.get(name) ?? null) !== settingKey(after.get(name) ?? null))
    .map((name) => name.split('\n')[0]);
  if (changed.length)
    throw new RunSetupError(
      `${folder}: The folder holds a run with a different configuration, so it cannot be resumed. Changed: ${[...new Set(changed)].slice(0, 6).join(', ')}. Undo the change, or choose another --out.`,
    );
}

function isRunning(owner: string): boolean {
  const [pid, host] = owner.split(' ');
  if (host !== hostname()) return false;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return getErrorCode(error) === 'EPERM';
  }
}

/** Keeps two processes from paying for the same rows. The lock of a process that was killed is taken over. */
function lock(file: string): () => void {
  if (existsSync(file) && !isRunning(readFileSync(file, 'utf8'))) rmSync(file, { force: true });
  try {
    writeFileSync(file, `${process.pid} ${hostname()}`, { flag: 'wx' });
  } catch (error) {
    if (getErrorCode(error) !== 'EEXIST') throw error;
    throw new RunSetupError(
      `Another process is writing this run. Wait for it or, if there is none, delete ${file}.`,
    );
  }
  return () => rmSync(file, { force: true });
}

function withWriteErrors<T>(folder: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (!valueAt(error, 'syscall')) throw error;
    const code = getErrorCode(error);
    const fix = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)
      ? 'Free some space, and run the same command with this folder as --out to resume.'
      : 'Choose a folder that you can write to with --out.';
    throw new RunSetupError(`${folder}: Cannot write the journal (${code}). ${fix}`);
  }
}

/** Opens a run's journal. `onEarlier` receives each attempt that is there already, in order. */
export function startJournal(
  folder: string,
  given: RunHeader,
  onEarlier: (attempt: RunAttempt) => void,
): JournalWriter {
  // The version comes first, because it identifies the file.
  const headerLine = JSON.stringify({ evalguard_run: given.evalguard_run, ...asObject(canonicalise(given)) });
  const file = join(folder, journalName(given));
  const unlock = withWriteErrors(folder, () => {
    mkdirSync(folder, { recursive: true });
    return lock(join(folder, `.${journalName(given)}.lock`));
  });
  try {
    const isStarted = existsSync(file) && hasHeader(file);
    let size = 0;
    let descriptor = -1;
    const write = (line: string) => {
      const bytes = Buffer.from(line);
      // Writing at the end of the last whole line replaces whatever a failed write left.
      for (let done = 0; done < bytes.length; )
        done += writeSync(descriptor, bytes, done, bytes.length - done, size + done);
      size += bytes.length;
    };
    if (!isStarted) rmSync(file, { force: true });
    for (const journal of listJournals(folder))
      requireSameRun(folder, journal.header, JSON.parse(headerLine));
    if (isStarted) {
      const journal = openJournal(lazyFile(file));
      if (!journal.isPlain)
        throw new RunSetupError(
          `${file}: The journal was saved in another encoding. Save it as UTF-8 without a BOM.`,
        );
      // The file is cut after its last attempt, which also removes the record of an early stop.
      size = journal.headerLength;
      for (const { attempt, place } of journal.attempts()) {
        onEarlier(attempt);
        size = place.offset + place.length;
      }
    }
    withWriteErrors(folder, () => {
      descriptor = openSync(file, isStarted ? 'r+' : 'wx');
      write(isStarted ? '\n' : `${headerLine}\n`);
      ftruncateSync(descriptor, size);
    });
    return {
      append: (line) => withWriteErrors(folder, () => write(`${JSON.stringify(canonicalise(line))}\n`)),
      close() {
        unlock();
        withWriteErrors(folder, () => {
          ftruncateSync(descriptor, size);
          fsyncSync(descriptor);
          closeSync(descriptor);
        });
      },
    };
  } catch (error) {
    unlock();
    throw error;
  }
}

const MAX_TORN_HEADER = 2 ** 20;

/** False for the start of a header that a crash cut short. Any other file is kept, and read as a journal. */
function hasHeader(file: string): boolean {
  const ranges = lazyFile(file).ranges?.();
  const start = Buffer.from(ranges?.read(0, MAX_TORN_HEADER) ?? []).toString();
  return (
    start.includes('\n') ||
    start.length >= MAX_TORN_HEADER ||
    !'{"evalguard_run":'.startsWith(start.slice(0, 17))
  );
}

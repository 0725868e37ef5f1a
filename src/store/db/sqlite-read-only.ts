import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DatabaseError } from './errors';

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Chooses how to open a file that is only read. To read in WAL mode, SQLite creates two files next to it. That
 * fails in a read-only folder, and next to a read-only file it leaves files that lock writers out. Such a file
 * is read without locks, so call `assertUnchanged` before you trust the result.
 */
export function planReading(file: string): { address: string; assertUnchanged?: () => void } {
  const path = realpathSync(file);
  const url = pathToFileURL(path).href;
  if (isWritable(path) && isWritable(dirname(path))) return { address: path };
  if (statSync(`${path}-wal`, { throwIfNoEntry: false })?.size) return { address: `${url}?mode=ro` };
  const modifiedAt = () => statSync(path, { bigint: true }).mtimeNs;
  const opened = modifiedAt();
  return {
    address: `${url}?immutable=1`,
    assertUnchanged() {
      if (modifiedAt() !== opened)
        throw new DatabaseError(`The database ${file} changed while it was being read. Try again.`);
    },
  };
}

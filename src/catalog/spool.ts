import { openAsBlob } from 'node:fs';
import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MAX_HELD_LENGTH = 1024 * 1024;

/**
 * Gathers all rows as JSON Lines before `use` sees any, so that a late fault or a slow source touches no store.
 * More than a few wait in a temporary file, which goes when `use` ends.
 */
export async function withSpool<T>(
  batches: AsyncIterable<readonly object[]>,
  use: (lines: Blob) => Promise<T>,
): Promise<T> {
  let folder: string | undefined;
  let held = '';
  async function flush(): Promise<string> {
    folder ??= await mkdtemp(join(tmpdir(), 'evalguard-spool-'));
    const file = join(folder, 'rows.jsonl');
    await appendFile(file, held);
    held = '';
    return file;
  }
  try {
    for await (const rows of batches) {
      held += rows.map((row) => `${JSON.stringify(row)}\n`).join('');
      if (held.length > MAX_HELD_LENGTH) await flush();
    }
    return await use(folder ? await openAsBlob(await flush()) : new Blob([held]));
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

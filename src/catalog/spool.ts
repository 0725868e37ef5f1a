import { openAsBlob } from 'node:fs';
import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MAX_BUFFER_LENGTH = 1024 * 1024;

/**
 * Buffers all rows as JSON Lines before calling `use`, so that a late error or a slow source never affects the
 * store. Large inputs spill to a temporary file, which is deleted when `use` finishes. With `inMemory`, nothing
 * is written to disk.
 */
export async function withSpool<T>(
  batches: Iterable<readonly object[]> | AsyncIterable<readonly object[]>,
  use: (lines: Blob) => Promise<T>,
  { inMemory = false } = {},
): Promise<T> {
  const parts: Blob[] = [];
  let folder: string | undefined;
  let buffer = '';
  async function flush(): Promise<string> {
    folder ??= await mkdtemp(join(tmpdir(), 'evalguard-spool-'));
    const file = join(folder, 'rows.jsonl');
    await appendFile(file, buffer);
    return file;
  }
  try {
    for await (const rows of batches) {
      buffer += rows.map((row) => `${JSON.stringify(row)}\n`).join('');
      if (buffer.length <= MAX_BUFFER_LENGTH) continue;
      if (inMemory) parts.push(new Blob([buffer]));
      else await flush();
      buffer = '';
    }
    return await use(folder ? await openAsBlob(await flush()) : new Blob([...parts, buffer]));
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

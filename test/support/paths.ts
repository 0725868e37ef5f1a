import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, onTestFinished } from 'vitest';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const exampleCatalog = join(checkout, 'examples/catalog');
export const corpus = join(checkout, '../shared/corpus');

/** For tests that use the corpus of real files. If it is missing, they are skipped locally and fail in CI. */
export const describeCorpus = describe.skipIf(!existsSync(corpus) && !process.env.EVALGUARD_REQUIRE_CORPUS);

/** Writes files by relative path. Anything but text or bytes is written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
}

/** Creates a temporary folder with these files, and deletes it when the test ends. */
export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'evalguard-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

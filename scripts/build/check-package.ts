// Builds the tarball that users would get, and checks its size, its manifest and its types.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const MAX_UNPACKED_BYTES = 17_000_000;

const run = (command: string) => execSync(command, { stdio: 'inherit' });

const folder = mkdtempSync(join(tmpdir(), 'evalguard-pack-'));
try {
  run(`npm pack --loglevel warn --pack-destination "${folder}"`);
  const tarball = join(folder, ...readdirSync(folder));
  const { length } = gunzipSync(readFileSync(tarball));
  if (length > MAX_UNPACKED_BYTES)
    throw new Error(`The package unpacks to ${length} bytes, and the limit is ${MAX_UNPACKED_BYTES}.`);
  run(`publint run --strict "${tarball}"`);
  run(`attw --format table-flipped "${tarball}"`);
} catch (error) {
  // The tool has already printed its errors.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

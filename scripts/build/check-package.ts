// Builds the tarball that users would get, and checks its manifest and its types.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const run = (command: string) => execSync(command, { stdio: 'inherit' });

const folder = mkdtempSync(join(tmpdir(), 'evalguard-pack-'));
try {
  run(`npm pack --loglevel warn --pack-destination "${folder}"`);
  const tarball = join(folder, ...readdirSync(folder));
  run(`publint run --strict "${tarball}"`);
  run(`attw --format table-flipped "${tarball}"`);
} catch (error) {
  // The tool has already printed its errors.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

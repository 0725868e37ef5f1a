import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { checkout } from './paths';

const exec = promisify(execFile);

/**
 * Finds a recent enough Python: `python3`, a versioned one on the PATH, or a sibling installation (as in
 * pyenv).
 */
async function findInterpreter(minor: number): Promise<string> {
  const { stdout: prefix } = await exec('python3', ['-c', 'import sys; print(sys.base_prefix)']);
  const versions = dirname(prefix.trim());
  const candidates = [
    'python3',
    ...[0, 1, 2].map((later) => `python3.${minor + later}`),
    ...readdirSync(versions).map((version) => join(versions, version, 'bin', 'python3')),
  ];
  const check = `import ensurepip, sys; sys.exit(sys.version_info < (3, ${minor}))`;
  for (const candidate of candidates) {
    if (await exec(candidate, ['-c', check]).catch(() => false)) return candidate;
  }
  throw new Error(`This test needs Python 3.${minor} or later. Install it, with its venv module.`);
}

/**
 * Returns the interpreter of a virtual environment with the packages in
 * test/integration/requirements/NAME.txt. The environment is cached in .cache/, so do not install into it.
 * Its commands are in the interpreter's folder.
 */
export async function pythonWith(name: string, { minMinorVersion = 0 } = {}): Promise<string> {
  // Each file also pins transitive dependencies, so that a third-party release cannot break a test.
  const file = join(checkout, 'test/integration/requirements', `${name}.txt`);
  const requirements = readFileSync(file, 'utf8');
  const unpinned = requirements.split('\n').filter((line) => /^\w/.test(line) && !line.includes('=='));
  if (unpinned.length > 0) throw new Error(`Pin these in ${file} as name==version: ${unpinned.join(', ')}`);

  const python3 = await findInterpreter(minMinorVersion);
  const { stdout: base } = await exec(python3, ['-c', 'import sys; print(sys.executable, sys.version)']);
  const key = [checkout, base, requirements].join('\n');
  const venv = join(
    checkout,
    '.cache',
    `venv-${createHash('sha256').update(key).digest('hex').slice(0, 16)}`,
  );
  const python = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');

  // Written last, so that an interrupted install starts over.
  const marker = join(venv, 'requirements.txt');
  if (existsSync(marker)) return python;
  await exec(python3, ['-m', 'venv', '--clear', venv]);
  await exec(python, ['-m', 'pip', 'install', '--quiet', '--requirement', file]);
  writeFileSync(marker, requirements);
  return python;
}

import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { checkout } from './paths';

const exec = promisify(execFile);

/**
 * The interpreter of a virtual environment with these requirements, each pinned as `name==version`. The
 * environment is made once and kept in .cache/, so do not install into it. Its commands stand beside the interpreter.
 */
export async function pythonWith(requirements: string[]): Promise<string> {
  const loose = requirements.filter((requirement) => !requirement.includes('=='));
  if (loose.length > 0) throw new Error(`Pin these as name==version: ${loose.join(', ')}`);

  const { stdout: base } = await exec('python3', ['-c', 'import sys; print(sys.executable, sys.version)']);
  const key = [checkout, base, ...requirements.toSorted()].join('\n');
  const venv = join(
    checkout,
    '.cache',
    `venv-${createHash('sha256').update(key).digest('hex').slice(0, 16)}`,
  );
  const python = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');

  // Written last, so that an interrupted install starts over.
  const receipt = join(venv, 'requirements.txt');
  if (existsSync(receipt)) return python;
  await exec('python3', ['-m', 'venv', '--clear', venv]);
  if (requirements.length > 0) await exec(python, ['-m', 'pip', 'install', '--quiet', ...requirements]);
  writeFileSync(receipt, requirements.join('\n'));
  return python;
}

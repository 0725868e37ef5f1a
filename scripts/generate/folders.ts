import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from './tools';

/** Calls `use` with a temporary folder on the same file system as the checkout, so that renames are atomic. */
export async function withStaging(use: (folder: string) => Promise<void>): Promise<void> {
  mkdirSync(join(checkout, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(checkout, '.cache', 'generate-'));
  try {
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Replaces `target` with a staged folder. The target is missing only briefly, between two renames. */
export function swapIn(staged: string, target: string): void {
  const previous = `${staged}.previous`;
  mkdirSync(dirname(target), { recursive: true });
  if (existsSync(target)) renameSync(target, previous);
  try {
    renameSync(staged, target);
  } catch (error) {
    if (existsSync(previous)) renameSync(previous, target);
    throw error;
  }
}

/** Removes every entry of a folder except `names`, and returns the number removed. */
export function keepOnly(folder: string, names: string[]): number {
  const others = existsSync(folder) ? readdirSync(folder).filter((name) => !names.includes(name)) : [];
  for (const name of others) rmSync(join(folder, name), { recursive: true, force: true });
  return others.length;
}

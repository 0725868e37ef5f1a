import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from './tools';

/** Lends an empty folder on the checkout's own disk, from which a rename is instant. */
export async function withStaging(use: (folder: string) => Promise<void>): Promise<void> {
  mkdirSync(join(checkout, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(checkout, '.cache', 'generate-'));
  try {
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Puts a staged folder in place. The target is absent only between two renames. */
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

/** Removes all other entries of a folder, and returns how many there were. */
export function keepOnly(folder: string, kept: string[]): number {
  const others = existsSync(folder) ? readdirSync(folder).filter((name) => !kept.includes(name)) : [];
  for (const name of others) rmSync(join(folder, name), { recursive: true, force: true });
  return others.length;
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** A fault that the person who builds the site can mend. */
export class DocsError extends Error {}

/** The parts of the site, and the first page of each. */
export const PARTS = { Manual: 'index.html', API: 'api/index.html', SDK: 'sdk/index.html' };
export type Part = keyof typeof PARTS;

/** Something that the search can find. Its `url` starts at the site's root. */
export interface SearchEntry {
  part: Part;
  title: string;
  context: string;
  text: string;
  url: string;
  weight: number;
}

export const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Every link is relative and names a file, so that the site works from a folder and under any path. */
export const linkFrom = (page: string, target: string) =>
  posix
    .relative(posix.dirname(`/${page}`), `/${target}`)
    .split('/')
    .map(encodeURIComponent)
    .join('/');

export function writeInto(site: string, path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), content);
}

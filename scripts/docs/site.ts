import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

/** The parts of the site, and the first page of each. */
export const PARTS = { Manual: 'index.html', API: 'api/index.html', SDK: 'sdk/index.html' };
export type Part = keyof typeof PARTS;

/** An entry in the search index. `url` is relative to the site root. */
export interface SearchEntry {
  part: Part;
  title: string;
  /** An alternative search term, such as the operation that a facade method calls. */
  alias?: string;
  context: string;
  text: string;
  url: string;
  weight: number;
}

/** Builds a relative link to a file, so that the site works from file:// and under any base path. */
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

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type SearchEntry, writeInto } from './site';

export const SEARCH_INDEX = 'assets/search-index.js';

/** Writes the styles, the script and the search index. file:// pages cannot load modules or JSON. */
export async function buildAssets(site: string, entries: SearchEntry[]): Promise<void> {
  await build({
    absWorkingDir: fileURLToPath(new URL('browser', import.meta.url)),
    entryPoints: ['site.ts', 'site.css', 'manual.css', 'api.css', 'sdk.css', 'icon.svg'],
    outdir: join(site, 'assets'),
    loader: { '.svg': 'copy' },
    format: 'iife',
    bundle: true,
    minify: true,
  });
  const cleaned = entries.map((entry) => ({ ...entry, text: entry.text.replace(/[\s`]+/g, ' ').trim() }));
  writeInto(site, SEARCH_INDEX, `window.searchEntries = ${JSON.stringify(cleaned)};\n`);
}

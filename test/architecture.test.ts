import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const checkout = fileURLToPath(new URL('..', import.meta.url));

/** What each layer stands on. It may import these, and whatever they stand on. */
const BELOW: Record<string, string[]> = {
  'api-models': [],
  client: ['api-models'],
  core: ['api-models'],
  formats: ['core'],
  render: ['core'],
  catalog: ['formats'],
  store: ['catalog'],
  server: ['store', 'render'],
  local: ['client', 'server'],
  cli: ['local'],
  // They make api-models, so they must run when it is missing or broken.
  scripts: [],
  // The scripts that describe or measure the product.
  tools: ['cli', 'scripts'],
};

/** All that the layers without I/O may import from outside. Add a library only if it does none. */
const OUTSIDE: Record<string, string[]> = {
  client: ['axios'],
  core: [
    'fastest-levenshtein',
    ...['binomial-cdf', 'normal-cdf', 'normal-quantile', 't-cdf', 't-quantile'].map(
      (name) => `@stdlib/stats-base-dists-${name}`,
    ),
  ],
  formats: ['node:zlib', 'jsonc-parser', 'smol-toml', 'papaparse', 'yaml'],
  render: ['fast-string-width', 'marked', 'picocolors'],
};

function layerOf(path: string): string {
  const [top = '', folder = ''] = path.split('/');
  if (top === 'scripts' && ['docs', 'bench', 'fixtures'].includes(folder)) return 'tools';
  if (top !== 'src') return top;
  return /^index(\.[jt]s)?$/.test(folder) ? 'client' : folder;
}

const reach = (layer: string): string[] => [layer, ...(BELOW[layer] ?? []).flatMap(reach)];

function isAllowed(file: string, specifier: string): boolean {
  const layer = layerOf(file);
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier);
    const isRootSettings = /^[\w-]+\.json$/.test(target);
    return isRootSettings || reach(layer).includes(layerOf(target));
  }
  if (specifier.startsWith('evalguard-sdk')) return false;
  if (isBuiltin(specifier) && !specifier.startsWith('node:')) return false;
  return OUTSIDE[layer]?.includes(specifier) ?? true;
}

const forbiddenImports = (file: string, source: string) =>
  ts
    .preProcessFile(source, true, true)
    .importedFiles.filter(({ fileName }) => !isAllowed(file, fileName))
    .map(({ fileName }) => `${file} imports ${fileName}`);

const files = ['api-models/typescript', 'src', 'scripts'].flatMap((folder) =>
  readdirSync(join(checkout, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
);

test('every source file is in a layer, and every layer has files', () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(Object.keys(BELOW)));
});

test('imports point one way, and the pure layers import no I/O', () => {
  const found = files.flatMap((file) => forbiddenImports(file, readFileSync(join(checkout, file), 'utf8')));
  expect(found).toEqual([]);
});

test.each([
  ['src/core/card.ts', "import type { Store } from '../store/index.js'"],
  ['src/server/app.ts', "export * from '../index.js'"],
  ['src/index.ts', "const local = () => import('./local/index.js')"],
  ['src/render/text.ts', "import { read } from '../formats'"],
  ['src/client/http.ts', "import { Agent } from 'node:http'"],
  ['src/formats/csv.ts', "import { readFile } from 'node:fs/promises'"],
  ['src/store/open.ts', "import { EvalGuard } from 'evalguard-sdk'"],
  ['scripts/generate/main.ts', "import { routes } from '../../api-models/typescript/routes'"],
  ['scripts/generate/main.ts', "import { build } from '../docs/site'"],
])('%s is refused: %s', (file, source) => {
  expect(forbiddenImports(file, source)).toHaveLength(1);
});

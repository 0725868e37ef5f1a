import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checkout } from './support/paths';

/** Each layer may import these layers, and whatever they may import. */
const DEPENDENCIES: Record<string, string[]> = {
  'api-models': [],
  client: ['api-models'],
  shared: ['api-models'],
  parsing: ['shared'],
  core: ['shared'],
  formats: ['core', 'parsing'],
  render: ['core'],
  catalog: ['formats'],
  store: ['core', 'parsing'],
  service: ['catalog', 'store', 'client'],
  server: ['service', 'render'],
  local: ['server'],
  run: ['service'],
  cli: ['local', 'run'],
  // These generate api-models, so they must run when it is missing or broken.
  scripts: [],
  // The scripts that document or measure the product.
  tools: ['cli', 'scripts'],
};

/** The only outside modules that these layers may import. Add a library only if it does no I/O. */
const ALLOWED_MODULES: Record<string, string[]> = {
  client: ['axios'],
  shared: ['fastest-levenshtein', 'node:crypto'],
  parsing: [
    'node:zlib',
    'papaparse',
    'fzstd',
    'jsonc-parser',
    'sax',
    'yaml',
    'hyparquet',
    ...['assemble', 'column', 'convert', 'metadata', 'schema'].map((name) => `hyparquet/src/${name}.js`),
  ],
  core: ['binomial-cdf', 'normal-cdf', 'normal-quantile', 't-cdf', 't-quantile'].map(
    (name) => `@stdlib/stats-base-dists-${name}`,
  ),
  formats: ['jsonc-parser', 'smol-toml'],
  render: ['fast-string-width', 'marked', 'papaparse', 'picocolors'],
};

/** Modules that only one layer may import. */
const OWNERS = { hono: 'server', '@hono': 'server', kysely: 'store', libsql: 'store', pg: 'store' };

function layerOf(path: string): string {
  const [top = '', folder = ''] = path.split('/');
  if (top === 'scripts' && ['docs', 'bench', 'examples', 'fixtures', 'simulate'].includes(folder))
    return 'tools';
  if (top !== 'src') return top;
  return /^index(\.[jt]s)?$/.test(folder) ? 'client' : folder;
}

const reachable = (layer: string): string[] => [layer, ...(DEPENDENCIES[layer] ?? []).flatMap(reachable)];

function isAllowed(file: string, specifier: string): boolean {
  const layer = layerOf(file);
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier);
    const isRootSettings = /^[\w-]+\.json$/.test(target);
    return isRootSettings || reachable(layer).includes(layerOf(target));
  }
  if (specifier.startsWith('evalguard-sdk')) return false;
  if (isBuiltin(specifier) && !specifier.startsWith('node:')) return false;
  const owner = OWNERS[specifier.split('/')[0]];
  if (owner && file.startsWith('src/')) return layer === owner;
  return ALLOWED_MODULES[layer]?.includes(specifier) ?? true;
}

/** Every import, including type-only and dynamic ones. */
const importsOf = (source: string) =>
  ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);

const forbiddenImports = (file: string, source: string) =>
  importsOf(source)
    .filter((specifier) => !isAllowed(file, specifier))
    .map((specifier) => `${file} imports ${specifier}`);

function findCycles(sources: Map<string, string>): string[] {
  const resolve = (file, specifier) => {
    const base = posix.join(posix.dirname(file), specifier.replace(/\.js$/, ''));
    return [`${base}.ts`, `${base}/index.ts`]
      .filter((path) => specifier.startsWith('.') && sources.has(path))
      .slice(0, 1);
  };
  const [cycles, visited] = [[], new Set()];
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const specifier of importsOf(sources.get(file)))
      for (const target of resolve(file, specifier)) visit(target, [...path, file]);
  }
  for (const file of sources.keys()) visit(file, []);
  return cycles;
}

const sources = new Map(
  ['api-models/typescript', 'src', 'scripts'].flatMap((folder) =>
    readdirSync(join(checkout, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
      .map((file) => [
        `${folder}/${file.replaceAll('\\', '/')}`,
        readFileSync(join(checkout, folder, file), 'utf8'),
      ]),
  ),
);

test('every source file is in a layer, and every layer has files', () => {
  expect(new Set([...sources.keys()].map(layerOf))).toEqual(new Set(Object.keys(DEPENDENCIES)));
});

test('imports point one way, and the pure layers import no I/O', () => {
  expect([...sources].flatMap(([file, source]) => forbiddenImports(file, source))).toEqual([]);
});

test('hand-written code has no import cycles', () => {
  expect(findCycles(new Map([...sources].filter(([file]) => layerOf(file) !== 'api-models')))).toEqual([]);
});

test('a cycle through a type-only and a dynamic import is found', () => {
  const files = {
    'src/a.ts': "import type { B } from './b'",
    'src/b/index.ts': "const a = () => import('../a.js')",
  };
  expect(findCycles(new Map(Object.entries(files)))).toEqual(['src/a.ts > src/b/index.ts > src/a.ts']);
});

test.each([
  ['src/core/card.ts', "import type { Store } from '../store/index.js'"],
  ['src/core/card.ts', "import { parseJson } from '../parsing/json'"],
  ['src/shared/text.ts', "import { buildCard } from '../core/card'"],
  ['src/parsing/json.ts', "import { FORMATS } from '../formats/registry'"],
  ['src/store/sync.ts', "import { loadCatalog } from '../catalog/load'"],
  ['src/service/gate.ts', "import { ok } from '../server/handlers/handler'"],
  ['src/service/gate.ts', "import { sql } from 'kysely'"],
  ['src/service/gate.ts', "import { cors } from 'hono/cors'"],
  ['src/server/app.ts', "export * from '../local/index.js'"],
  ['src/index.ts', "const local = () => import('./local/index.js')"],
  ['src/render/text.ts', "import { read } from '../formats'"],
  ['src/client/http.ts', "import { Agent } from 'node:http'"],
  ['src/formats/csv.ts', "import { readFile } from 'node:fs/promises'"],
  ['src/store/open.ts', "import { EvalGuard } from 'evalguard-sdk'"],
  ['src/store/open.ts', "export * from '../index.js'"],
  ['scripts/generate/main.ts', "import { routes } from '../../api-models/typescript/routes'"],
  ['scripts/generate/main.ts', "import { build } from '../docs/site'"],
])('%s is rejected: %s', (file, source) => {
  expect(forbiddenImports(file, source)).toHaveLength(1);
});

import { defineConfig } from 'tsup';
import { compactCommonJs } from './scripts/build/compact-commonjs';
import { shipJiti } from './scripts/build/jiti';
import { mergeChunks } from './scripts/build/merge-chunks';
import { thirdPartyNotices } from './scripts/build/notices';
import { shipRedoc } from './scripts/build/redoc';
import { requireBuiltins } from './scripts/build/require-builtins';
import { skipOptionalPicomatch } from './scripts/build/skip-optional-picomatch';
import { splitValidators } from './scripts/build/split-validators';

const library = {
  index: 'src/index.ts',
  generated: 'api-models/typescript/axios/index.ts',
  openapi: 'api-models/typescript/openapi.ts',
  core: 'src/core/index.ts',
  formats: 'src/formats/index.ts',
  local: 'src/local/index.ts',
  run: 'src/run/index.ts',
  server: 'src/server/index.ts',
};

// The server starts this file as a thread. It shares the chunks of the other entries.
const worker = 'src/server/workers/worker.ts';

// tsup leaves `dependencies` outside and bundles every other library.
export default defineConfig(({ outDir = 'dist' }) => ({
  entry: { ...library, worker, cli: 'src/cli/main.ts' },
  format: ['esm', 'cjs'],
  dts: { entry: library },
  target: 'node20',
  // pg reaches for pg-native only when asked to.
  external: ['libsql', 'pg-native'],
  // Entries share chunks and load only those they reach; a dynamic import stays lazy.
  splitting: true,
  shims: true,
  removeNodeProtocol: false,
  clean: true,
  esbuildPlugins: [
    requireBuiltins,
    splitValidators,
    skipOptionalPicomatch,
    shipRedoc,
    shipJiti,
    thirdPartyNotices,
  ],
  esbuildOptions(options, { format }) {
    // A library's ESM build can be tree-shaken.
    options.mainFields = ['module', 'main'];
    // The same goes for yaml, which offers its ESM build only to browsers. It also starts faster.
    options.alias = { yaml: './node_modules/yaml/browser/index.js' };
    // Fields are lowered, because tsup's CommonJS pass takes a write to `#sql` for one to an export `sql`, and writes
    // invalid code for a field in a class whose constructor has `super(), …`.
    if (format === 'cjs')
      options.supported = { ...options.supported, 'class-field': false, 'class-private-field': false };
    if (format === 'cjs') options.entryPoints = { ...library, worker };
    // Only CommonJS needs its shim, for `import.meta.url`. ESM's would have the client import node:path.
    else options.inject = [];
  },
  async onSuccess() {
    await Promise.all([
      mergeChunks(outDir, [...Object.keys(library), 'worker', 'cli']),
      compactCommonJs(outDir),
    ]);
  },
}));

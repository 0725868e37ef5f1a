import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { shipCli } from './scripts/build/cli';
import { redocOutside, shipRedoc } from './scripts/build/redoc';
import { requireBuiltins } from './scripts/build/require-builtins';

const library = {
  index: 'src/index.ts',
  generated: 'api-models/typescript/axios/index.ts',
  openapi: 'api-models/typescript/openapi.ts',
  core: 'src/core/index.ts',
  formats: 'src/formats/index.ts',
  local: 'src/local/index.ts',
  server: 'src/server/index.ts',
};

// These state their licence at the end of their README, and the notices are made from licence files.
for (const name of ['agent-base', 'https-proxy-agent', 'pg-types', 'pgpass']) {
  const licence = readFileSync(`node_modules/${name}/README.md`, 'utf8').split(
    /^(?:## )?licen[cs]e$(?:\n-+)?/im,
  )[1];
  if (licence) writeFileSync(`node_modules/${name}/LICENSE`, licence);
}

// tsup leaves `dependencies` outside and bundles every other library.
export default defineConfig({
  entry: library,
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
  esbuildPlugins: [requireBuiltins, redocOutside, shipRedoc, shipCli],
  esbuildOptions(options, { format }) {
    // A library's ESM build can be tree-shaken.
    options.mainFields = ['module', 'main'];
    // tsup's CommonJS pass takes a write to a field `#sql` for one to an export `sql`, so such fields are lowered.
    if (format === 'cjs') options.supported = { ...options.supported, 'class-private-field': false };
    // Only CommonJS needs its shim, for `import.meta.url`. ESM's would have the client import node:path.
    if (format !== 'cjs') options.inject = [];
  },
});

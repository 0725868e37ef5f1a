import { isBuiltin } from 'node:module';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { writeNotices } from './notices';
import { redocOutside } from './redoc';

const namespace = 'required';

/**
 * Loads Node's own modules and libsql with `require`. An `import` reads every export of a built-in, and so
 * loads what hides behind its getters, and it scans the source of a CommonJS package for names.
 */
const requireOutsiders: Plugin = {
  name: 'require-outsiders',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[a-z]/ }, ({ kind, path }) => {
      if (!isBuiltin(path) && path !== 'libsql') return undefined;
      return kind === 'require-call' ? { path, external: true } : { path, namespace };
    });
    onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: `module.exports = require('${path}');` }));
  },
};

/**
 * Bundles the command line apart from the library, since it starts afresh for every command. It shares
 * nothing with an application, so it can hold axios, whose many files take long to load one by one.
 */
async function buildCli({ outdir, target, mainFields }: BuildOptions): Promise<Metafile> {
  const { metafile } = await build({
    entryPoints: { cli: 'src/cli/main.ts' },
    chunkNames: 'cli-[name]-[hash]',
    outdir,
    target,
    mainFields,
    platform: 'node',
    format: 'esm',
    bundle: true,
    splitting: true,
    external: ['pg-native'],
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    metafile: true,
    plugins: [requireOutsiders, redocOutside],
  });
  return metafile;
}

/** Adds the command line to the library's ESM build, with the notices for both. CommonJS holds nothing more. */
export const shipCli: Plugin = {
  name: 'ship-cli',
  setup({ initialOptions, onEnd }) {
    const { outdir = 'dist', outExtension } = initialOptions;
    if (outExtension?.['.js'] === '.cjs') return;
    initialOptions.metafile = true;
    onEnd(async ({ metafile }) => {
      if (metafile) writeNotices(outdir, [metafile, await buildCli({ ...initialOptions, outdir })]);
    });
  },
};

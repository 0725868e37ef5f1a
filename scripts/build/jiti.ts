import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** Ships jiti as one minified CommonJS file. Bundling it with the rest would expand its 1.7 MB of minified code. */
export const shipJiti: Plugin = {
  name: 'ship-jiti',
  setup({ initialOptions: { outdir = 'dist', outExtension }, onResolve, onEnd }) {
    onResolve({ filter: /^jiti$/ }, () => ({ path: './jiti.cjs', external: true }));
    if (outExtension?.['.js'] === '.cjs') return;
    onEnd(async () => {
      await build({
        stdin: { contents: "exports.createJiti = require('jiti').createJiti;", resolveDir: '.' },
        outfile: join(outdir, 'jiti.cjs'),
        bundle: true,
        platform: 'node',
        target: 'node20',
        minifyWhitespace: true,
        logLevel: 'error',
      });
    });
  },
};

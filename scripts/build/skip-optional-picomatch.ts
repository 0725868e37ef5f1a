import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const LOOKUP = /__require\.resolve\("picomatch"\);\s*pm = __require\("picomatch"\);/;

/**
 * Stops fdir from searching node_modules for picomatch at start-up. It needs that copy only for its own `glob` option,
 * which tinyglobby does not use.
 */
export const skipOptionalPicomatch: Plugin = {
  name: 'skip-optional-picomatch',
  setup(build) {
    build.onLoad({ filter: /[\\/]fdir[\\/]dist[\\/]index\.mjs$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!LOOKUP.test(source)) throw new Error(`${path} has changed. Update or remove this plugin.`);
      return { contents: source.replace(LOOKUP, '') };
    });
  },
};

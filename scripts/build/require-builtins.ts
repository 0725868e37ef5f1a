import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';

const namespace = 'required-builtin';

/**
 * Turns a bundled CommonJS library's `require('fs')` into an import, since ESM has no `require`.
 * The usual `createRequire` banner would put a Node built-in into the client's chunks too.
 */
export const requireBuiltins: Plugin = {
  name: 'require-builtins',
  setup(build) {
    build.onResolve({ filter: /^[a-z]/ }, ({ kind, path }) =>
      kind === 'require-call' && isBuiltin(path)
        ? { namespace, path: path.replace(/^node:/, '') }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({
      // Importing `process` reads all of its properties, and so opens standard input.
      contents:
        path === 'process'
          ? 'module.exports = process;'
          : `import builtin from 'node:${path}'; module.exports = builtin;`,
    }));
  },
};

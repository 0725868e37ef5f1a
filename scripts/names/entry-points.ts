import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ScriptError } from '../generate/tools';

/** Returns the source file of each entry point of the package in `root`, and the compiler options. */
export function entryPoints(root: string) {
  const { name, exports }: { name: string; exports: Record<string, unknown> } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

  // String exports are data files. tsconfig's `paths` map the other exports to their source files.
  const entries = Object.keys(exports)
    .filter((subpath) => typeof exports[subpath] !== 'string')
    .map((subpath) => {
      const specifier = name + subpath.slice(1);
      const { resolvedModule } = ts.resolveModuleName(specifier, join(root, 'index.ts'), options, ts.sys);
      if (!resolvedModule)
        throw new ScriptError(`${specifier} has no source file. Add it to paths in tsconfig.json.`);
      return { specifier, file: resolvedModule.resolvedFileName };
    });
  return { entries, options };
}

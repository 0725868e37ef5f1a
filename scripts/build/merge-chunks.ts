import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { type ManualChunksOption, rollup } from 'rollup';

/** The chunks of the commands whose start-up time is benchmarked. */
const FAST_COMMANDS = /^(card|gate|compare)-\w{8}\.js$/;
const FAST_ROOTS = new RegExp(`^(index|cli)\\.js$|${FAST_COMMANDS.source}`);

/**
 * Names a chunk after the roots that import it statically, so that chunks which always load together are merged.
 * Chunks that only the server needs at start-up stay apart, because other commands load some of them on demand.
 */
function byImporters(roots: string[]): ManualChunksOption {
  let closures: Set<string>[] | undefined;
  return (id, { getModuleInfo }) => {
    closures ??= roots.map((root) => {
      const closure = new Set([root]);
      for (const file of closure)
        for (const imported of getModuleInfo(file)?.importedIds ?? []) closure.add(imported);
      return closure;
    });
    const imports = closures.map((closure) => closure.has(id));
    const loadsFast = roots.some((root, index) => imports[index] && FAST_ROOTS.test(basename(root)));
    if (!basename(id).startsWith('chunk-') || !loadsFast) return undefined;
    return `shared-${Number.parseInt(imports.map(Number).join(''), 2).toString(36)}`;
  };
}

/**
 * Merges the ESM build's shared chunks. esbuild writes one for each combination of dynamic imports, so a command loads
 * about 80, and Node spends half a millisecond on each. No entry point loads more code after merging.
 */
export async function mergeChunks(folder: string, entryNames: string[]): Promise<void> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const entries = entryNames.map((name) => resolve(folder, `${name}.js`));
  const commands = files.filter((name) => FAST_COMMANDS.test(name)).map((name) => resolve(folder, name));
  if (commands.length < 3)
    throw new Error(`Expected a chunk in ${folder} for each command in ${FAST_COMMANDS}.`);
  const bundle = await rollup({
    input: entries,
    external: (id) => id.endsWith('.cjs') || (!id.startsWith('.') && !isAbsolute(id)),
    treeshake: false,
    preserveEntrySignatures: 'strict',
    onwarn(warning) {
      if (warning.code === 'CIRCULAR_CHUNK') throw new Error(warning.message);
    },
  });
  for (const file of bundle.watchFiles) rmSync(file);
  await bundle.write({
    dir: folder,
    format: 'es',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks: byImporters([...entries, ...commands]),
  });
  chmodSync(join(folder, 'cli.js'), 0o755);
}

import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { type ManualChunksOption, type Plugin, rollup } from 'rollup';

/** The chunks of the commands whose start-up time is benchmarked. */
const FAST_COMMANDS = /^(card|gate|compare|config-validate)-\w{8}\.js$/;
/** Entries that can run without Node's I/O. They must not load each other's code. */
const PORTABLE_ENTRIES = ['index.js', 'generated.js', 'openapi.js', 'core.js', 'formats.js'];
const CLIENT_ENTRY = /^(index|generated|openapi)\.js$/;

/**
 * Names a chunk after the roots that import it statically, so that chunks which always load together are merged.
 * Chunks that only the server needs at start-up stay apart, because other commands load some of them on demand.
 */
function byImporters(roots: string[]): ManualChunksOption {
  let closures: [name: string, files: Set<string>][] | undefined;
  return (id, { getModuleInfo }) => {
    closures ??= roots.map((root) => {
      const closure = new Set([root]);
      for (const file of closure)
        for (const imported of getModuleInfo(file)?.importedIds ?? []) closure.add(imported);
      return [basename(root), closure];
    });
    const importers = closures.filter(([, files]) => files.has(id)).map(([name]) => name);
    const commands = importers.flatMap((name) => FAST_COMMANDS.exec(name)?.[1] ?? []);
    const isInCli = importers.includes('cli.js');
    if (!basename(id).startsWith('chunk-') || !(isInCli || commands.length || importers.includes('index.js')))
      return undefined;
    // The little that commands share with the client needs neither axios nor Node.
    if (importers.includes('index.js') && (isInCli || commands.length)) return 'client-common';
    const group = [
      PORTABLE_ENTRIES.filter((name) => importers.includes(name)),
      // The entries that need Node are large, so they count as one.
      importers.some((name) => !['cli.js', ...PORTABLE_ENTRIES].includes(name) && !FAST_COMMANDS.test(name)),
      // Every command loads what the CLI's entry does.
      // `compare` needs nearly all that `gate` does, so they count as one too.
      isInCli || [...new Set(commands.map((name) => (name === 'compare' ? 'gate' : name)))].sort(),
    ];
    const prefix = importers.some((name) => CLIENT_ENTRY.test(name)) ? 'client' : 'shared';
    return `${prefix}-${createHash('sha256').update(JSON.stringify(group)).digest('hex').slice(0, 6)}`;
  };
}

/**
 * Removes comments and indentation from the chunks that commands load at start-up, so that Node parses less. Names
 * stay, for stack traces. The client's chunks keep their comments, which tell a bundler what it can drop.
 */
const compactSharedChunks: Plugin = {
  name: 'compact-shared-chunks',
  async renderChunk(code, { name }) {
    if (!name.startsWith('shared-')) return null;
    // One comment for each bundled library stays, to show what the chunk contains.
    const libraries = new Set(code.match(/^\/\/ .*node_modules\/(@[^/]+\/)?[^/]+\//gm));
    const banner = [...libraries].join('\n');
    return (await transform(code, { minifyWhitespace: true, lineLimit: 160, banner })).code;
  },
};

/**
 * Merges the ESM build's shared chunks. esbuild writes one for each combination of dynamic imports, so a command loads
 * about 80, and Node spends half a millisecond on each. No entry gains a dependency on axios or on Node.
 */
export async function mergeChunks(folder: string, entryNames: string[]): Promise<void> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const entries = entryNames.map((name) => resolve(folder, `${name}.js`));
  const commands = files.filter((name) => FAST_COMMANDS.test(name)).map((name) => resolve(folder, name));
  if (commands.length < 4)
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
    plugins: [compactSharedChunks],
    manualChunks: byImporters([...entries, ...commands]),
  });
  chmodSync(join(folder, 'cli.js'), 0o755);
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Plugin, transform } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

const namespace = 'validator';
const EXPORT = /^export const (\w+) = (\w+);$/;
/** Matches a declaration, or the assignment that Ajv writes after each function. */
const DECLARED_NAME = /^(?:(?:const|function) (\w+)|(\w+)\.evaluated =)/;

interface SplitFile {
  reExports: Map<string, string>;
  modules: Map<string, string>;
}

/** Turns Ajv's code into a module for each top-level name, and a re-export for each validator. */
function splitByName(file: string): SplitFile {
  const source = readFileSync(file, 'utf8');
  const pathOf = (name: string) => `${namespace}:${basename(file, '.js')}/${name}`;
  const declarations = new Map<string, string>();
  const reExports = new Map<string, string>();
  for (const statement of parseAst(source).body) {
    if ('directive' in statement || statement.type === 'EmptyStatement') continue;
    const code =
      'start' in statement && 'end' in statement
        ? source.slice(Number(statement.start), Number(statement.end))
        : '';
    const [, exported, local] = EXPORT.exec(code) ?? [];
    const [, declared, assigned] = DECLARED_NAME.exec(code) ?? [];
    const name = declared ?? assigned;
    if (exported && local)
      reExports.set(exported, `export { ${local} as ${exported} } from '${pathOf(local)}';`);
    else if (name) declarations.set(name, `${declarations.get(name) ?? ''}${code}\n`);
    else throw new Error(`Cannot split ${file}. It has an unexpected statement: ${code.slice(0, 80)}`);
  }
  const modules = new Map<string, string>();
  for (const [name, code] of declarations) {
    // A word that only looks like a reference adds an unused import, which does no harm.
    const imports = [...new Set(code.match(/\w+/g))]
      .filter((word) => word !== name && declarations.has(word))
      .map((word) => `import { ${word} } from '${pathOf(word)}';\n`);
    modules.set(pathOf(name), `${imports.join('')}export ${code}`);
  }
  return { reExports, modules };
}

/** The names that a file imports from `path`. Undefined unless there is one such import, and it lists names. */
function importedNames(importer: string, path: string): string[] | undefined {
  const [before = '', ...after] = readFileSync(importer, 'utf8').split(` from '${path}'`);
  const list = after.length === 1 ? /import \{([^{}]+)\}$/.exec(before)?.[1] : undefined;
  return list?.split(',').flatMap((item) => /\w+/.exec(item)?.[0] ?? []);
}

/**
 * Lets a command load only the validators that it uses. esbuild puts a whole file in one chunk, and each generated
 * file has the validators of every schema.
 */
export const splitValidators: Plugin = {
  name: 'split-validators',
  setup({ initialOptions: { outExtension }, onResolve, onLoad }) {
    // The CommonJS build has no CLI.
    if (outExtension?.['.js'] === '.cjs') return;
    const files = new Map<string, SplitFile>();
    const modules = new Map<string, string>();
    onResolve({ filter: /\/validators\/(first-error|all-errors)\.js$/ }, ({ path, resolveDir, importer }) => {
      const file = join(resolveDir, path);
      const split = files.get(file) ?? splitByName(file);
      files.set(file, split);
      // Everything that an index re-exports is loaded with it, so each list of imported names gets its own.
      const names = importedNames(importer, path) ?? [...split.reExports.keys()];
      const index = `${basename(file, '.js')}/index-${createHash('sha256').update(names.join()).digest('hex').slice(0, 8)}`;
      for (const [name, code] of split.modules) modules.set(name, code);
      modules.set(`${namespace}:${index}`, names.map((name) => split.reExports.get(name)).join('\n'));
      return { namespace, path: index, sideEffects: false };
    });
    onResolve({ filter: /^validator:/ }, ({ path }) => ({
      namespace,
      path: path.slice(namespace.length + 1),
      sideEffects: false,
    }));
    // Ajv's local names mean nothing to a reader, and short ones are quicker to parse.
    onLoad({ filter: /./, namespace }, async ({ path }) => {
      const source = modules.get(`${namespace}:${path}`);
      if (source === undefined) throw new Error(`There is no validator module ${path}.`);
      return { contents: (await transform(source, { minifyIdentifiers: true, minifySyntax: true })).code };
    });
  },
};

import { execFile, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/cli';
import { startPostgres } from '../support/postgres';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const catalog = join(checkout, 'examples/catalog');
const runs = join(catalog, 'reports/openai-community/gpt2/lm-eval');
const resultsFile = join(runs, readdirSync(runs).find((name) => name.startsWith('results_')) ?? '');
const accuracy = JSON.parse(readFileSync(resultsFile, 'utf8')).results.world_facts['acc,none'];
const MODEL = 'openai-community/gpt2';
const ENTRIES = ['', '/generated', '/openapi', '/core', '/formats', '/local', '/run', '/server'];

// Outside the checkout, so that nothing resolves from its node_modules.
const workspace = mkdtempSync(join(tmpdir(), 'evalguard-package-'));
const repository = join(workspace, 'repository');
const sources = { 'npm pack': '', 'a git URL': `git+${pathToFileURL(repository)}` };

// `npm run` exports the checkout's own settings, which a user's shell does not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|NODE_ENV$)/.test(name)),
);

async function exec(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** Runs a program that prints JSON. `require` of ESM is disabled, so the CommonJS build must be self-contained. */
async function node(project: string, file: string, source: string) {
  writeFileSync(join(project, file), source);
  return JSON.parse(await exec(project, process.execPath, '--no-experimental-require-module', file));
}

const evalguard = (project: string, ...args: string[]) => exec(project, 'npx', '--no', 'evalguard', ...args);

async function install(...args: string[]) {
  const project = mkdtempSync(join(workspace, 'project-'));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await exec(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
  return project;
}

beforeAll(async () => {
  // Copy the working tree, including uncommitted changes, so that packing does not modify the checkout's
  // dist.
  const listing = await exec(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  mkdirSync(repository);
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(repository, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]) => exec(repository, 'git', ...settings.flatMap((s) => ['-c', s]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--message', 'Working tree');

  symlinkSync(join(checkout, 'node_modules'), join(repository, 'node_modules'), 'junction');
  const packed = await exec(repository, 'npm', 'pack', '--silent');
  sources['npm pack'] = join(repository, packed.trim());
});

afterAll(() => rmSync(workspace, { recursive: true, force: true }));

describe.each(['npm pack', 'a git URL'])('installed from %s', (source) => {
  let project;
  beforeAll(async () => {
    project = await install(sources[source]);
  });

  test('every entry has the same exports by import and by require', async () => {
    const entries = await node(
      project,
      'entries.cjs',
      `Promise.all(${JSON.stringify(ENTRIES)}.map(async (entry) => [entry, {
        required: Object.keys(require('evalguard-sdk' + entry)).sort(),
        imported: Object.keys(await import('evalguard-sdk' + entry)).sort(),
      }])).then((entries) => console.log(JSON.stringify(Object.fromEntries(entries))));`,
    );
    for (const entry of ENTRIES) {
      expect(entries[entry].required, entry).toEqual(entries[entry].imported);
      expect(entries[entry].imported.length > 0, entry).toBe(entry !== '/openapi');
    }
    expect(entries[''].imported).toContain('EvalGuard');
    expect(entries['/generated'].imported).toContain('ModelCardsApi');
    expect(entries['/server'].imported).toContain('createServer');
  });

  test.each(['await import', 'require'])('a catalog opened by %s works with both builds', async (load) => {
    const { card, caughtBy, sameClass } = await node(
      project,
      'catalog.cjs',
      `(async () => {
        const builds = [await import('evalguard-sdk'), require('evalguard-sdk')];
        const { openCatalog } = ${load}('evalguard-sdk/local');
        const eg = await openCatalog(${JSON.stringify(catalog)});
        const card = await eg.modelCards.get('${MODEL}');
        const error = await eg.modelCards.get('acme/absent').catch((error) => error);
        await eg.close();
        const names = ['EvalGuardError', 'ApiError', 'NotFoundError', 'ConflictError', 'ConnectionError'];
        const caughtBy = builds.map((sdk) => names.filter((name) => error instanceof sdk[name]));
        console.log(JSON.stringify({ card, caughtBy, sameClass: builds[0].ApiError === builds[1].ApiError }));
      })();`,
    );
    expect(JSON.stringify(card.tasks.world_facts)).toContain(String(accuracy));
    expect(sameClass).toBe(false);
    expect(caughtBy).toEqual(Array(2).fill(['EvalGuardError', 'ApiError', 'NotFoundError']));
  });

  test.each([
    ['node16', 'node16'],
    ['bundler', 'preserve'],
  ])('types resolve under %s', async (moduleResolution, module) => {
    const program = `
      ${ENTRIES.map((entry, index) => `export * as entry${index} from 'evalguard-sdk${entry}';`).join('\n')}
      import { EvalGuard, type ModelCard } from 'evalguard-sdk';
      import { openCatalog } from 'evalguard-sdk/local';
      import type { components } from 'evalguard-sdk/openapi';
      export const card: Promise<ModelCard> = new EvalGuard().modelCards.get('${MODEL}');
      export const local = async (): Promise<EvalGuard> => openCatalog('.');
      // @ts-expect-error
      new EvalGuard().modelCards.get(1);
      // @ts-expect-error
      export const tasks: components['schemas']['ModelCard']['tasks'] = 1;`;
    const files = ['types.mts', 'types.cts'];
    for (const file of files) writeFileSync(join(project, file), program);
    // Without @types/node too: the declarations need nothing that the package does not install.
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      skipLibCheck: false,
      types: [],
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
    expect(await exec(project, process.execPath, tsc, '--noEmit')).toBe('');
  });

  test('the declarations have no escaped quotes in their comments', () => {
    const dist = join(project, 'node_modules/evalguard-sdk/dist');
    const lines = readdirSync(dist, { recursive: true })
      .filter((name) => /\.d\.c?ts$/.test(name))
      .flatMap((name) => readFileSync(join(dist, name), 'utf8').split('\n'));
    expect(lines).toContainEqual(expect.stringContaining("The metric's id"));
    // In a string of a JSON example, a double quote must be escaped.
    const prose = lines.map((line) => (/^\s*\*\s+"\w+": "/.test(line) ? line.replaceAll('\\"', '') : line));
    expect(prose.filter((line) => /^\s*\/?\*.*\\['"]/.test(line))).toEqual([]);
  });

  test.each(['await import', 'require'])('a server made by %s shows the reference', async (load) => {
    expect(existsSync(join(project, 'node_modules/redoc'))).toBe(false);
    const [page, script] = await node(
      project,
      'reference.cjs',
      `(async () => {
        const server = await (${load}('evalguard-sdk/server')).createServer({});
        const url = await server.listen({ port: 0 });
        const read = async (path) => (await fetch(new URL(path, url))).text();
        const [page, script] = [await read('/docs'), await read('/docs/redoc.js')];
        await server.close();
        console.log(JSON.stringify([page.includes('eg.modelCards.get('), script.includes('API docs by Redocly')]));
      })();`,
    );
    expect({ page, script }).toEqual({ page: true, script: true });
  });

  test('npx evalguard card FILE prints a card', async () => {
    const text = await evalguard(project, 'card', resultsFile);
    expect(text).toContain(MODEL);
    expect(text).toContain('world_facts');
    const card = JSON.parse(await evalguard(project, 'card', resultsFile, '--json'));
    expect(JSON.stringify(card.tasks.world_facts)).toContain(String(accuracy));
  });

  test.each([
    "export * from 'evalguard-sdk'; export * as generated from 'evalguard-sdk/generated';",
    "module.exports = [require('evalguard-sdk'), require('evalguard-sdk/generated')];",
  ])('the client bundles for a browser, and loads only axios: %s', async (contents) => {
    // For the browser platform, esbuild fails on any Node built-in.
    const { metafile } = await build({
      stdin: { contents, resolveDir: project },
      absWorkingDir: project,
      bundle: true,
      platform: 'browser',
      write: false,
      metafile: true,
      logLevel: 'silent',
    });
    const loaded = Object.keys(metafile.inputs).filter((file) => file.startsWith('node_modules/'));
    expect(new Set(loaded.map((file) => file.split('/')[1]))).toEqual(new Set(['axios', 'evalguard-sdk']));
    const ownChunks = loaded.filter((file) => file.includes('evalguard-sdk'));
    expect(librariesIn(ownChunks.map((file) => join(project, file)))).toEqual([]);
  });

  test('the package includes the schemas, and a licence notice for each bundled library', async () => {
    const spec = await node(
      project,
      'spec.cjs',
      "console.log(JSON.stringify(require.resolve('evalguard-sdk/schemas/v1/api.schema.yaml')))",
    );
    expect(readFileSync(spec, 'utf8')).toBe(
      readFileSync(join(checkout, 'schemas/v1/api.schema.yaml'), 'utf8'),
    );

    const dist = join(project, 'node_modules/evalguard-sdk/dist');
    const bundled = librariesIn(
      readdirSync(dist).flatMap((file) => (file.endsWith('.js') ? join(dist, file) : [])),
    );
    expect(bundled).toEqual(expect.arrayContaining(['commander', 'hono', 'kysely', 'pg']));
    const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of bundled) expect(notices).toContain(`\n${name} `);
    expect(readFileSync(join(dist, 'REDOC-NOTICES.txt'), 'utf8')).toMatch(/\nredoc 2\..*\nlunr 2\./s);
  });
});

/** esbuild starts each module in a chunk with a path comment. tsup's shim does not count as a library. */
function librariesIn(chunks: string[]) {
  const heading = /^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;
  const headings = chunks.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(heading)]);
  return [...new Set(headings.map(([, name]) => name))].filter((name) => name !== 'tsup');
}

describe('installed with --omit=optional', () => {
  let project;
  beforeAll(async () => {
    project = await install('--omit=optional', sources['npm pack']);
    expect(existsSync(join(project, 'node_modules/libsql'))).toBe(false);
  });

  test('the client and the CLI work with a server', async () => {
    const server = await serve(['-r', catalog, '--db', join(workspace, 'server.db')]);
    const card = await node(
      project,
      'client.mjs',
      `import { EvalGuard } from 'evalguard-sdk';
      console.log(JSON.stringify(await new EvalGuard({ baseUrl: '${server.url}' }).modelCards.get('${MODEL}')));`,
    );
    expect(JSON.stringify(card.tasks.world_facts)).toContain(String(accuracy));
    expect(await evalguard(project, 'card', MODEL, '--url', server.url)).toContain('world_facts');
    await server.stop();
  });

  test('PostgreSQL needs nothing more, from the CLI, by import and by require', async () => {
    expect(existsSync(join(project, 'node_modules/pg'))).toBe(false);
    const { url, destroy } = await startPostgres();
    onTestFinished(destroy);
    await evalguard(project, 'report', 'push', resultsFile, '--db', url);
    for (const load of ['await import', 'require']) {
      const card = await node(
        project,
        'postgres.cjs',
        `(async () => {
          const eg = await (${load}('evalguard-sdk/local')).openCatalog(undefined, { db: '${url}' });
          console.log(JSON.stringify(await eg.modelCards.get('${MODEL}')));
          await eg.close();
        })();`,
      );
      expect(JSON.stringify(card.tasks.world_facts)).toContain(String(accuracy));
    }
  });

  test('commands on files and on a catalog folder work', async () => {
    expect(await evalguard(project, 'card', resultsFile)).toContain('world_facts');
    expect(await evalguard(project, 'card', MODEL, '-r', catalog)).toContain('world_facts');
  });

  test.each([
    ['keys', 'create', '--db=keys.db'],
    ['serve', '--port=0'],
  ])('evalguard %s says that it needs libsql', async (...args) => {
    // Not through npx, so that the timeout ends a server that starts after all.
    const cli = join(project, 'node_modules/evalguard-sdk/dist/cli.js');
    const failure = spawnSync(process.execPath, [cli, ...args], {
      cwd: project,
      encoding: 'utf8',
      timeout: 30_000,
    });
    expect(failure).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('libsql') });
    expect(failure.stderr).not.toMatch(/^\s+at /m);
  });
});

import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { codeBlocks } from '../docs/markdown';
import { cliPath, serve } from '../support/cli';
import { checkout, tempFolder, writeFiles } from '../support/paths';

/** An empty project, with this run's build where npm would have put the package. */
function newProject() {
  const project = tempFolder({
    'package.json': {},
    'node_modules/evalguard-sdk/package.json': readFileSync(join(checkout, 'package.json')),
  });
  symlinkSync(dirname(cliPath), join(project, 'node_modules/evalguard-sdk/dist'));
  mkdirSync(join(project, 'node_modules/.bin'));
  symlinkSync(cliPath, join(project, 'node_modules/.bin/evalguard'));
  return project;
}

test('the quick start works as written, and prints what it shows', async () => {
  const cwd = newProject();
  // `npm test` exports the checkout's own settings, which a user's shell does not have.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR)/.test(name));
  const env = { ...Object.fromEntries(inherited), npm_config_offline: 'true' };
  let server;
  const onFreePort = (text) => (server ? text.replaceAll(':8080', `:${new URL(server.url).port}`) : text);

  async function outputOf(command) {
    const [, serveArguments] = /^npx evalguard serve(.*)/.exec(command) ?? [];
    if (serveArguments === undefined) return (await promisify(exec)(command, { cwd, env })).stdout;
    server = await serve(serveArguments.split(' ').filter(Boolean), { cwd });
    return server.stdout();
  }

  for (const { language, source, lead } of codeBlocks('docs/quick-start.md')) {
    if (language !== 'console') {
      const [, file] = /Save this as\s`(.+)`:$/.exec(lead) ?? [];
      expect(file, `The block after "${lead}" is neither a file nor commands`).toBeDefined();
      writeFiles(cwd, { [file]: onFreePort(source) });
      continue;
    }
    for (const step of source.split(/^\$ /m).slice(1)) {
      const [command, shown] = step.split(/\n(.*)/s);
      expect(await outputOf(onFreePort(command)), command).toBe(onFreePort(shown));
    }
  }
  expect((await fetch(new URL('/docs/redoc.js', server.url))).status).toBe(200);
  expect(await server.stop()).toBe(0);
});

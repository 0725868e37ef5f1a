import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkout, tempFolder } from '../support/paths';

/**
 * Copies everything that code generation reads and writes. The path contains a space, as users' paths often
 * do.
 */
export function copyOfCheckout({ withGenerator = true } = {}) {
  const copy = join(tempFolder(), 'my checkout');
  const copied = [
    'scripts/generate',
    'schemas',
    'api-models',
    'package.json',
    'openapitools.json',
    'redocly.yaml',
  ];
  for (const name of copied) cpSync(join(checkout, name), join(copy, name), { recursive: true });
  for (const name of withGenerator ? ['node_modules', '.cache/openapi-generator'] : ['node_modules']) {
    mkdirSync(join(checkout, name), { recursive: true });
    mkdirSync(join(copy, name, '..'), { recursive: true });
    symlinkSync(join(checkout, name), join(copy, name), 'junction');
  }
  return copy;
}

/** The text of every file under a folder, by relative path. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [relative(folder, file), readFileSync(file, 'utf8')]),
  );

/** Serves on loopback until the test ends, and returns the URL. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

import { once } from 'node:events';
import { join } from 'node:path';
import { loadCatalog } from '../../catalog/load';
import { maskText } from '../../parsing/secrets';
import { startServer } from '../../server/server';
import { isMissingFile } from '../../store/db/location';
import { serverSettings } from '../inputs/server-settings';
import { print, printJson, printToStderr, warn } from '../output/index';

interface ServeOptions {
  root: string;
  db?: string;
  host: string;
  port: number;
  config?: string;
  publicRead?: boolean;
  allowAnonymous?: boolean;
  prune?: boolean;
  withText?: boolean;
  json?: boolean;
}

function log(level: 'info' | 'error', entry: object): void {
  process.stderr.write(`${JSON.stringify({ time: new Date().toISOString(), level, ...entry })}\n`);
}

export async function run(options: ServeOptions): Promise<void> {
  const {
    root,
    db = join(root, '.evalguard', 'evalguard.db'),
    host,
    port,
    prune,
    json,
    publicRead,
    allowAnonymous,
  } = options;
  const settings = serverSettings(process.env, options.config);
  if (options.db && isMissingFile(db)) printToStderr(`Creating the database ${db}.`);
  const server = await startServer(loadCatalog(root), {
    ...settings,
    auth: { ...settings.auth, publicRead, allowAnonymous },
    db,
    prune,
    withText: options.withText,
    onRequest: (record) => log('info', record),
    // Log only the stack: a driver's error can hold connection settings or row data in other fields.
    onError: (error, request_id) =>
      log('error', {
        request_id,
        error: maskText(error instanceof Error ? String(error.stack) : String(error)),
      }),
  });
  try {
    for (const notice of server.notices) warn(notice);
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    const url = await server.listen({ host, port, ownsProcess: true });
    const authenticated = await server.requiresAuth();
    if (json) printJson({ url, authenticated });
    else
      print(
        `EvalGuard is serving at ${url} with authentication ${authenticated ? 'on' : 'off'}.\nIts pages are at ${new URL('/', url)}`,
      );
    await stopped;
  } finally {
    await server.close();
  }
}

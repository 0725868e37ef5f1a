import { once } from 'node:events';
import { join } from 'node:path';
import { createServer } from '../../server';
import { print, printJson, warn } from '../output';

interface ServeOptions {
  root: string;
  db?: string;
  port: number;
  prune?: boolean;
  json?: boolean;
}

export async function run({
  root,
  db = join(root, '.evalguard', 'evalguard.db'),
  port,
  prune,
  json,
}: ServeOptions): Promise<void> {
  const server = await createServer({ root, db, prune });
  try {
    for (const notice of server.notices) warn(notice);
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    const url = await server.listen({ port });
    if (json) printJson({ url });
    else print(`EvalGuard is serving at ${url}`);
    await stopped;
  } finally {
    await server.close();
  }
}

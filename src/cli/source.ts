import { existsSync } from 'node:fs';
import { EvalGuard } from '../client/evalguard';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { warn } from './output';

/** A client of a server, a database or a folder. */
export type Connection = EvalGuard & { close?(): Promise<void> };

const isRemote = ({ url, db, root }: SourceOptions) =>
  url !== undefined || (db === undefined && root === undefined && Boolean(process.env.EVALGUARD_BASE_URL));

/** Connects to the source that the options name. With `scratch`, to a throwaway store with its definitions only. */
async function connect(options: SourceOptions, scratch: boolean): Promise<Connection> {
  if (isRemote(options)) {
    const server = new EvalGuard({ baseUrl: options.url });
    if (!scratch) return server;
    const { fetchRules, openScratch } = await import('../local/scratch');
    return openScratch(await fetchRules(server));
  }
  const { db, root = '.' } = options;
  if (db !== undefined && !existsSync(db)) {
    throw new CommandError(
      `There is no database at ${db}. Check the path, or create it with \`evalguard serve --db\`.`,
    );
  }
  const { CatalogError, openCatalog } = await import('../local');
  const files = scratch ? [] : undefined;
  return openCatalog(db === undefined ? root : undefined, { db, files }).catch((error: unknown) => {
    // Many projects have a config/ folder that is no catalog.
    if (error instanceof CatalogError && options.root === undefined)
      warn('The current folder was read as a catalog. If it is not one, name another folder with -r.');
    throw error;
  });
}

/** Runs `use` on a connection, and closes it after. */
export async function withConnection<T>(
  options: SourceOptions,
  { scratch = false },
  use: (eg: EvalGuard) => Promise<T>,
): Promise<T> {
  const connection = await connect(options, scratch);
  try {
    return await use(connection);
  } finally {
    await connection.close?.();
  }
}

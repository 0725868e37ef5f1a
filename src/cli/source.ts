import { EvalGuard } from '../client/evalguard';
import { isMissingFile } from '../store/db/location';
import { CommandError } from './failure';
import type { SourceOptions } from './options';
import { tell, warn } from './output';

type Connection = EvalGuard & { close?(): Promise<void>; notices?: string[] };

/** The catalog folder that the options name, or nothing where they name a server or a database. */
export function folderOf({ url, db, root }: SourceOptions): string | undefined {
  if (url !== undefined || db !== undefined) return undefined;
  return root ?? (process.env.EVALGUARD_BASE_URL ? undefined : '.');
}

/** Runs `read` on the catalog folder, and says so where one that nobody named has errors. */
export const withFolder = <T>({ root }: SourceOptions, read: (root: string) => Promise<T>) =>
  read(root ?? '.').catch((error: unknown) => {
    // Many projects have a config/ folder that is no catalog.
    if (error instanceof Error && error.name === 'CatalogError' && root === undefined)
      warn('The current folder was read as a catalog. If it is not one, name another folder with -r.');
    throw error;
  });

async function connect(options: SourceOptions, create: boolean): Promise<Connection> {
  const { url, db } = options;
  if (db === undefined && folderOf(options) === undefined) return new EvalGuard({ baseUrl: url });
  const { openCatalog } = await import('../local');
  if (db === undefined) return withFolder(options, openCatalog);
  if (db.trim() && create && isMissingFile(db)) tell(`Creating the database ${db}.`);
  if (db.trim() && (create || !isMissingFile(db))) return openCatalog(undefined, { db });
  throw new CommandError(
    `There is no database at ${db}. Check the path, or create it with \`serve\`, \`report push\` or \`keys create\`.`,
  );
}

/** Runs `use` on a client of the source, and closes it after. With `create`, a missing database is made. */
export async function withConnection<T>(
  options: SourceOptions,
  use: (eg: Connection) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  const connection = await connect(options, create);
  try {
    // Taken out, so that each is told once.
    for (const notice of connection.notices?.splice(0) ?? []) warn(notice);
    return await use(connection);
  } finally {
    await connection.close?.();
  }
}

/** Refuses to write to a store that would vanish. */
export function assertLasting(options: SourceOptions): void {
  if (folderOf(options) === undefined) return;
  throw new CommandError('This needs a server or a database. Give --url or --db, or set EVALGUARD_BASE_URL.');
}

/**
 * The client joined to the server in one process.
 * @module evalguard-sdk/local
 */
import { loadCatalog } from '../catalog/load';
import { startServer } from '../server/server';
import { DatabaseError } from '../store/db/errors';
import { isMissingFile } from '../store/db/location';
import { LocalEvalGuard } from './client';
import { addSamples, addToScratch, type FileReport, readAll } from './files';
import { fetchRules, openScratch, type Rules } from './scratch';

export { CatalogError, type CatalogProblem } from '../catalog/problem';
export { FormatError } from '../parsing/error';
export { DatabaseError } from '../store/db/errors';
export type { LocalEvalGuard };

/** Options of `openCatalog`. */
export interface OpenCatalogOptions {
  /** A SQLite file or a `postgres://` URL that keeps what is written. Without one, the store lives in memory. */
  db?: string;
  /**
   * Result files, folders or globs. With them, only they count as results: they go into a throwaway store beside the
   * definitions of the folder, else of the database, and nothing is written anywhere.
   */
  files?: readonly string[];
}

async function rulesOf(
  root: string | undefined,
  db: string | undefined,
  files: FileReport[],
): Promise<Rules | undefined> {
  if (root !== undefined)
    return loadCatalog(
      root,
      files.map(({ report }) => report),
    );
  if (db === undefined) return undefined;
  if (isMissingFile(db)) throw new DatabaseError('There is no database file at `db`. Check the path.');
  const source = await openCatalog(undefined, { db });
  return fetchRules(source).finally(() => source.close());
}

/**
 * Opens a catalog folder, a database or both, with the API of a remote server and no socket.
 * @throws {@link CatalogError} where the folder has errors.
 *
 * @example
 * ```ts
 * const eg = await openCatalog('examples/catalog');
 * const card = await eg.modelCards.get('gpt2');
 * await eg.close();
 * ```
 */
export async function openCatalog(
  root?: string,
  { db, files }: OpenCatalogOptions = {},
): Promise<LocalEvalGuard> {
  if (!files)
    return new LocalEvalGuard(await startServer(root === undefined ? undefined : loadCatalog(root), { db }));
  const reports = readAll(files);
  const eg = await openScratch(await rulesOf(root, db, reports));
  try {
    for (const file of reports)
      eg.notices.push(...(await addSamples(eg, file, await addToScratch(eg, file))));
    return eg;
  } catch (error) {
    await eg.close();
    throw error;
  }
}

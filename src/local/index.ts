/**
 * The client joined to the server in one process.
 * @module evalguard-sdk/local
 */
import { type Catalog, loadCatalog } from '../catalog/load';
import { modelForFile, readAllResultFiles } from '../catalog/read-results';
import type { ParsedReport } from '../formats/read';
import { startServer } from '../server/server';
import { openStoreForReading } from '../service/open-store';
import { readStoredRules } from '../service/stored-rules';
import { DatabaseError } from '../store/db/errors';
import { isMissingFile } from '../store/db/location';
import { LocalEvalGuard } from './client';
import { uploadSamples } from './samples';

export { CatalogError, type CatalogProblem } from '../catalog/problem';
export { FormatError } from '../parsing/error';
export { DatabaseError } from '../store/db/errors';
export type { LocalEvalGuard };

/** Options of `openCatalog`. */
export interface OpenCatalogOptions {
  /** A SQLite file or a `postgres://` URL in which writes are stored. The default is an in-memory database. */
  db?: string;
  /**
   * Result files, folders or globs. With them, only they count as results: they are loaded into memory with the
   * definitions of the folder, else of the database, and nothing is written anywhere.
   */
  files?: readonly string[];
  /** Also loads the prompts and answers of examples. They are stored in `db`, unless you pass `files`. */
  withText?: boolean;
}

/** The definitions and benchmark specs of the folder, else of the database, without its reports. */
async function loadRules(
  root: string | undefined,
  db: string | undefined,
  reports: ParsedReport[],
): Promise<Catalog | undefined> {
  if (root !== undefined) return { ...loadCatalog(root, reports), reports: [] };
  if (db === undefined) return undefined;
  if (isMissingFile(db)) throw new DatabaseError('There is no database file at `db`. Check the path.');
  const { db: database } = await openStoreForReading(db);
  return readStoredRules(database).finally(() => database.destroy());
}

/**
 * Opens a catalog folder, a database or both, with the API of a remote server and no socket.
 * @throws {@link CatalogError} if the folder has errors.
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
  { db, files, withText }: OpenCatalogOptions = {},
): Promise<LocalEvalGuard> {
  if (!files)
    return new LocalEvalGuard(
      await startServer(root === undefined ? undefined : loadCatalog(root), { db, withText }),
    );
  const fileReports = await readAllResultFiles(files);
  const eg = new LocalEvalGuard(
    await startServer(
      await loadRules(
        root,
        db,
        fileReports.map(({ report }) => report),
      ),
    ),
  );
  try {
    for (const file of fileReports) {
      const { source, report_type } = file.report;
      const report = await eg.reports.upload(source, { model: modelForFile(file), report_type });
      eg.notices.push(...(await uploadSamples(eg, file, report, { withText })));
    }
    return eg;
  } catch (error) {
    await eg.close();
    throw error;
  }
}

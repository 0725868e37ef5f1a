import { EvalGuard } from '../../client/evalguard';
import { isMissingFile } from '../../store/db/location';
import type { SourceOptions } from '../options';
import { printToStderr } from '../output';
import { requireDatabase, requirePersistentStore } from './location';

/**
 * Runs `use` on a client of the server or database. `create` allows a new database, and `readOnly` leaves the
 * database unchanged.
 */
export async function withClient<T>(
  options: SourceOptions,
  use: (eg: EvalGuard) => Promise<T>,
  { create = false, readOnly = false } = {},
): Promise<T> {
  requirePersistentStore(options);
  const { url, db } = options;
  if (db === undefined) return use(new EvalGuard({ baseUrl: url }));
  if (create && db.trim() && isMissingFile(db)) printToStderr(`Creating the database ${db}.`);
  else requireDatabase(db);
  const eg = readOnly
    ? await (await import('../../local/read-only')).openForReading(db)
    : await (await import('../../local')).openCatalog(undefined, { db });
  try {
    return await use(eg);
  } finally {
    await eg.close();
  }
}

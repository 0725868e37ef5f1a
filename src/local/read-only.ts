import { startServer } from '../server/server';
import { openStoreForReading } from '../service/open-store';
import { LocalEvalGuard } from './client';

/**
 * Opens a client for calls that only read, without changing the database. The server is not told its location, so
 * that workers read through this connection, which may be to a private copy.
 */
export const openForReading = async (db: string): Promise<LocalEvalGuard> =>
  new LocalEvalGuard(await startServer(undefined, {}, () => openStoreForReading(db)));

import { READER_VERSION, readDocument } from '../formats/read';
import { FormatError } from '../parsing/error';
import { DatabaseError, isUnavailable } from '../store/db/errors';
import { readSupportedVersion, SCHEMA_VERSION } from '../store/db/migrations';
import { closeQuietly, openDatabase, openUnchanged } from '../store/db/open';
import type { Database } from '../store/db/tables';
import { findStoredSource, listStaleReports, markRead } from '../store/reports/refresh';
import { type ReportFacts, storeFacts } from './report-facts';

const BATCH_SIZE = 32;

/** An open database, with notices for the operator. */
export interface OpenStore {
  db: Database;
  notices: string[];
}

async function rereadSource(db: Database, id: string): Promise<ReportFacts | FormatError | undefined> {
  const stored = await findStoredSource(db, id);
  if (!stored) return undefined;
  try {
    const { created_at, undated, unscored, tasks, results } = readDocument(
      { content: stored.source },
      { report_type: stored.report_type },
    );
    return { created_at, undated, unscored, tasks, results };
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/**
 * Reads again the source of each report that older readers stored, and returns notices for the operator. Each
 * batch commits with its markers, so an interrupted run resumes, and replicas can run this at the same time.
 */
export async function refreshReports(db: Database): Promise<string[]> {
  const notices: string[] = [];
  for (;;) {
    const ids = await listStaleReports(db, READER_VERSION, BATCH_SIZE);
    if (!ids.length) return notices;
    // Parse outside the transaction, so that other processes can write between batches.
    const readings = new Map<string, ReportFacts | FormatError | undefined>();
    for (const id of ids) readings.set(id, await rereadSource(db, id));
    await db.transaction().execute(async (tx) => {
      for (const [id, facts] of readings) {
        if (!(await markRead(tx, id, READER_VERSION)) || !facts) continue;
        if (facts instanceof FormatError)
          notices.push(
            `The report ${id} is unchanged and has no setup, because its stored source cannot be read: ${facts.reason}`,
          );
        else await storeFacts(tx, id, facts);
      }
    });
  }
}

/** Opens a database, and brings its tables and its reports up to date. */
export async function openStore(location?: string): Promise<OpenStore> {
  const db = await openDatabase(location);
  try {
    return { db, notices: await refreshReports(db) };
  } catch (error) {
    await closeQuietly(db);
    if (!isUnavailable(error)) throw error;
    throw new DatabaseError(
      `Cannot update the stored reports (${error.message}). Check that the database has free space and is not locked by another process, then try again.`,
    );
  }
}

const isUpToDate = async (db: Database) =>
  (await readSupportedVersion(db)) === SCHEMA_VERSION &&
  !(await listStaleReports(db, READER_VERSION, 1)).length;

/** Opens a database without changing it. One from an older release is read through an updated private copy. */
export async function openStoreForReading(location: string): Promise<OpenStore> {
  const original = await openUnchanged(location);
  let copy: Database | undefined;
  try {
    if (await isUpToDate(original)) return { db: original, notices: [] };
    copy = await (await import('../store/db/copy')).copyPrivately(original);
    await original.destroy();
    return { db: copy, notices: await refreshReports(copy) };
  } catch (error) {
    await Promise.all([closeQuietly(original), closeQuietly(copy)]);
    if (!isUnavailable(error)) throw error;
    throw new DatabaseError(
      `Cannot read the database through a temporary copy (${error.message}). Check that the temporary folder has free space, or start \`serve\` on the database once to upgrade it.`,
    );
  }
}

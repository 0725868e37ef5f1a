import { isMissingFile } from '../../store/db/location';
import { CommandError } from '../errors';
import type { SourceOptions } from '../options';

/** The catalog folder that the options name. Undefined if they name a server or a database. */
export function catalogFolder({ url, db, root }: SourceOptions): string | undefined {
  if (url !== undefined || db !== undefined) return undefined;
  return root ?? (process.env.EVALGUARD_BASE_URL ? undefined : '.');
}

/** Rejects a catalog folder, which commands cannot write to. */
export function requirePersistentStore(options: SourceOptions): void {
  if (catalogFolder(options) === undefined) return;
  throw new CommandError(
    'This command needs a server or a database. Pass --url or --db, or set EVALGUARD_BASE_URL.',
  );
}

/** Rejects a SQLite file that does not exist, so that a typo does not create an empty database. */
export function requireDatabase(db: string): void {
  if (db.trim() && !isMissingFile(db)) return;
  throw new CommandError(
    `There is no database at ${db}. Check the path, or create it with \`serve\`, \`report push\` or \`keys create\`.`,
  );
}

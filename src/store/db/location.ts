import { existsSync } from 'node:fs';

/** Whether a location looks like a connection string. It may contain a password, so it is never used as a path. */
export const isConnectionString = (location: string) =>
  /:\/\/|^\s*postgres(ql)?:|(^|\s)password\s*=/i.test(location);

/** Whether opening the database would create a file. */
export const isMissingFile = (location: string) => !isConnectionString(location) && !existsSync(location);

/** Describes a database for messages, without revealing any part of a connection URL. */
export const describeDatabase = (location: string) =>
  isConnectionString(location) ? 'PostgreSQL database' : `database ${location}`;

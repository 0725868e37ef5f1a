import { existsSync } from 'node:fs';

/** Whether a database is named by something that may hold a password, and so is never a file's name. */
export const isConnectionString = (location: string) =>
  /:\/\/|^\s*postgres(ql)?:|(^|\s)password\s*=/i.test(location);

/** Whether opening the database would create a file. */
export const isMissingFile = (location: string) => !isConnectionString(location) && !existsSync(location);

/** A database as messages name it. No part of a URL is repeated. */
export const nameOf = (location: string) =>
  isConnectionString(location) ? 'PostgreSQL database' : `database ${location}`;

import { randomBytes } from 'node:crypto';

/** A new record's id: its kind's prefix and 16 hex digits. */
export const newId = (prefix: string) => `${prefix}-${randomBytes(8).toString('hex')}`;

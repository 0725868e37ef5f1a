import { createHash, randomBytes } from 'node:crypto';

/** A new record's id: its kind's prefix and 16 hex digits. */
export const newId = (prefix: string) => `${prefix}-${randomBytes(8).toString('hex')}`;

/** What is stored in place of a key or token. Each is long and random, so a fast hash is safe. */
export const hashOf = (text: string) => createHash('sha256').update(text).digest('hex');

/** 16 hex digits that stand for a text. */
export const digest = (text: string) => hashOf(text).slice(0, 16);

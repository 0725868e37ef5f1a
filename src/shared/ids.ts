import { createHash, randomBytes } from 'node:crypto';

/** Generates a record id: the prefix for its kind, then 16 random hex digits. */
export const newId = (prefix: string) => `${prefix}-${randomBytes(8).toString('hex')}`;

/**
 * The SHA-256 hash that is stored instead of a key or token. Both are long and random, so a fast hash is
 * safe.
 */
export const sha256Hex = (text: string) => createHash('sha256').update(text).digest('hex');

/** The first 16 hex digits of a string's SHA-256 hash. */
export const shortHash = (text: string) => sha256Hex(text).slice(0, 16);

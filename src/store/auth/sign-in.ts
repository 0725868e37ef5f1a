import { randomUUID } from 'node:crypto';
import { sha256Hex } from '../../shared/ids';
import type { Database } from '../db/tables';

// Every `wallet` parameter is a lower-case address.

/** How long to retain an expired token, so that its holder gets "expired" instead of "unknown". */
const EXPIRED_TOKEN_RETENTION_MS = 24 * 60 * 60 * 1000;

export async function saveNonce(db: Database, nonce: string, wallet: string, expires: Date): Promise<void> {
  await db.deleteFrom('nonces').where('expires_at', '<=', new Date().toISOString()).execute();
  await db.insertInto('nonces').values({ nonce, wallet, expires_at: expires.toISOString() }).execute();
}

/** Consumes an unexpired nonce. The delete is atomic, so only one of several concurrent callers gets true. */
export async function consumeNonce(db: Database, nonce: string, wallet: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('nonces')
    .where('nonce', '=', nonce)
    .where('wallet', '=', wallet)
    .where('expires_at', '>', new Date().toISOString())
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** Returns a wallet's account, creating it on the first sign-in. */
export async function findOrCreateAccount(
  db: Database,
  wallet: string,
): Promise<{ user_id: string; isNew: boolean }> {
  const newUserId = randomUUID();
  await db
    .insertInto('wallets')
    .values({ wallet, user_id: newUserId })
    .onConflict((conflict) => conflict.column('wallet').doNothing())
    .execute();
  const { user_id } = await db
    .selectFrom('wallets')
    .select('user_id')
    .where('wallet', '=', wallet)
    .executeTakeFirstOrThrow();
  return { user_id, isNew: user_id === newUserId };
}

export async function saveToken(db: Database, token: string, wallet: string, expires: Date): Promise<void> {
  await db
    .deleteFrom('tokens')
    .where('expires_at', '<', new Date(Date.now() - EXPIRED_TOKEN_RETENTION_MS).toISOString())
    .execute();
  await db
    .insertInto('tokens')
    .values({ hash: sha256Hex(token), wallet, expires_at: expires.toISOString() })
    .execute();
}

/** Looks up a token's record, even if the token has expired. */
export const findToken = (db: Database, token: string) =>
  db
    .selectFrom('tokens')
    .innerJoin('wallets', 'wallets.wallet', 'tokens.wallet')
    .select(['tokens.wallet', 'tokens.expires_at', 'wallets.user_id'])
    .where('tokens.hash', '=', sha256Hex(token))
    .executeTakeFirst();

import { randomUUID } from 'node:crypto';
import { hashOf } from '../../shared/ids';
import type { Database } from '../db/tables';

// Every `wallet` here is an address in lower case.

/** An expired token is kept this long, so that its holder is told that it expired. */
const EXPIRED_TOKEN_MS = 24 * 60 * 60 * 1000;

export async function saveNonce(db: Database, nonce: string, wallet: string, expires: Date): Promise<void> {
  await db.deleteFrom('nonces').where('expires_at', '<=', new Date().toISOString()).execute();
  await db.insertInto('nonces').values({ nonce, wallet, expires_at: expires.toISOString() }).execute();
}

/** Uses up a wallet's live nonce. It is one statement, so of any number of callers only one gets true. */
export async function consumeNonce(db: Database, nonce: string, wallet: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('nonces')
    .where('nonce', '=', nonce)
    .where('wallet', '=', wallet)
    .where('expires_at', '>', new Date().toISOString())
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** A wallet's account, which its first sign-in opens. */
export async function accountOf(db: Database, wallet: string): Promise<{ user_id: string; isNew: boolean }> {
  const fresh = randomUUID();
  await db
    .insertInto('wallets')
    .values({ wallet, user_id: fresh })
    .onConflict((conflict) => conflict.column('wallet').doNothing())
    .execute();
  const { user_id } = await db
    .selectFrom('wallets')
    .select('user_id')
    .where('wallet', '=', wallet)
    .executeTakeFirstOrThrow();
  return { user_id, isNew: user_id === fresh };
}

export async function saveToken(db: Database, token: string, wallet: string, expires: Date): Promise<void> {
  await db
    .deleteFrom('tokens')
    .where('expires_at', '<', new Date(Date.now() - EXPIRED_TOKEN_MS).toISOString())
    .execute();
  await db
    .insertInto('tokens')
    .values({ hash: hashOf(token), wallet, expires_at: expires.toISOString() })
    .execute();
}

/** The token's record, expired or not. */
export const findToken = (db: Database, token: string) =>
  db
    .selectFrom('tokens')
    .innerJoin('wallets', 'wallets.wallet', 'tokens.wallet')
    .select(['tokens.wallet', 'tokens.expires_at', 'wallets.user_id'])
    .where('tokens.hash', '=', hashOf(token))
    .executeTakeFirst();

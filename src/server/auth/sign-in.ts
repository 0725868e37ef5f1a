import { randomBytes } from 'node:crypto';
import { findToken, saveToken } from '../../store/auth/sign-in';
import type { Database } from '../../store/db/tables';
import type { Caller } from './caller';
import { unauthorized } from './errors';
import type { AuthSettings } from './settings';

const TOKEN_PREFIX = 'egt_';

type TokenStatus = { error: string } | { wallet: string; user_id: string; scopes: readonly string[] };

/** Generates and stores a sign-in token for a wallet. */
export async function issueToken(db: Database, wallet: string, auth: AuthSettings): Promise<string> {
  const token = TOKEN_PREFIX + randomBytes(32).toString('hex');
  await saveToken(db, token, wallet, new Date(Date.now() + auth.tokenLifetimeSeconds * 1000));
  return token;
}

/**
 * Returns a token's identity, or the reason that it is no longer valid. Returns undefined for an unknown
 * token.
 */
export async function checkToken(
  db: Database,
  token: string,
  auth: AuthSettings,
): Promise<TokenStatus | undefined> {
  const found = token.startsWith(TOKEN_PREFIX) && (await findToken(db, token));
  if (!found) return undefined;
  const { wallet, user_id, expires_at } = found;
  if (Date.parse(expires_at) <= Date.now()) return { error: 'The token has expired. Sign in again.' };
  const scopes = auth.wallets.get(wallet);
  if (!scopes)
    return { error: "The token's wallet is no longer listed on this server. Contact the server's operator." };
  return { wallet, user_id, scopes };
}

/**
 * Returns the caller for a sign-in token, with its wallet's current scopes, or undefined if the token is
 * unknown.
 */
export async function authenticateToken(
  db: Database,
  token: string,
  auth: AuthSettings,
): Promise<Caller | undefined> {
  const status = await checkToken(db, token, auth);
  if (!status) return undefined;
  if ('error' in status) return { scopes: [], error: unauthorized(status.error) };
  return { id: `wallet:${status.wallet}`, scopes: status.scopes };
}

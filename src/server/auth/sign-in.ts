import { randomBytes } from 'node:crypto';
import { findToken, saveToken } from '../../store/auth/sign-in';
import type { Database } from '../../store/db/tables';
import type { Caller } from './caller';
import { unauthorized } from './refusals';
import type { AuthSettings } from './settings';

const TOKEN_PREFIX = 'egt_';

type Verdict = { error: string } | { wallet: string; user_id: string; scopes: readonly string[] };

/** Makes a sign-in token for a wallet, and stores it. */
export async function issueToken(db: Database, wallet: string, auth: AuthSettings): Promise<string> {
  const token = TOKEN_PREFIX + randomBytes(32).toString('hex');
  await saveToken(db, token, wallet, new Date(Date.now() + auth.tokenLifetimeSeconds * 1000));
  return token;
}

/** Whom a token stands for, or why it no longer does. An unknown one has no verdict. */
export async function checkToken(
  db: Database,
  token: string,
  auth: AuthSettings,
): Promise<Verdict | undefined> {
  const found = token.startsWith(TOKEN_PREFIX) && (await findToken(db, token));
  if (!found) return undefined;
  const { wallet, user_id, expires_at } = found;
  if (Date.parse(expires_at) <= Date.now()) return { error: 'The token has expired. Sign in again.' };
  const scopes = auth.wallets.get(wallet);
  if (!scopes) return { error: "The token's wallet is no longer listed. Ask the server's operator." };
  return { wallet, user_id, scopes };
}

/** The caller behind a sign-in token, with the scopes that its wallet has now. Any other text has none. */
export async function callerOfToken(
  db: Database,
  token: string,
  auth: AuthSettings,
): Promise<Caller | undefined> {
  const verdict = await checkToken(db, token, auth);
  if (!verdict) return undefined;
  if ('error' in verdict) throw unauthorized(verdict.error);
  return { id: `wallet:${verdict.wallet}`, scopes: verdict.scopes };
}

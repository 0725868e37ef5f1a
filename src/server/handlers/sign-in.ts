import { randomBytes } from 'node:crypto';
import { RequestError } from '../../shared/errors';
import { accountOf, consumeNonce, saveNonce } from '../../store/auth/sign-in';
import { OWN_SERVICE } from '../auth/keys';
import { unauthorized } from '../auth/refusals';
import type { AuthSettings } from '../auth/settings';
import { checkToken, issueToken } from '../auth/sign-in';
import { type Handlers, ok } from './handler';

const NONCE_MS = 5 * 60 * 1000;

const ethereum = () => import('../auth/ethereum');

/** The site that messages name. It never comes from the request, or another site could pass for this one. */
function siteOf({ wallets, publicUrl }: AuthSettings): URL {
  if (wallets.size && publicUrl) return publicUrl;
  const lack = wallets.size ? 'has no public URL' : 'lists no wallet';
  throw new RequestError('not_found', `Sign-in is off, as this server ${lack}. Use an API key.`);
}

const notValid = (error: string) => ({ status: 401, body: { valid: false, error } }) as const;

export const signInHandlers = {
  // Any wallet gets a challenge, so that only its owner can learn whether it is listed.
  async createChallenge({ db, body, auth }) {
    const site = siteOf(auth);
    const { writeChallenge } = await ethereum();
    const wallet = body.wallet_address.toLowerCase();
    const nonce = randomBytes(16).toString('hex');
    const expires = new Date(Date.now() + NONCE_MS);
    await saveNonce(db, nonce, wallet, expires);
    return ok({ message: writeChallenge(site, wallet, nonce, expires), nonce });
  },

  async verifyChallenge({ db, body, auth }) {
    const site = siteOf(auth);
    const { verifyMessage } = await ethereum();
    const { address, nonce } = await verifyMessage(site, body.message, body.signature);
    const wallet = address.toLowerCase();
    if (!auth.wallets.has(wallet)) {
      throw unauthorized(`The wallet ${address} is not listed. Ask the server's operator.`);
    }
    if (!(await consumeNonce(db, nonce, wallet))) {
      throw unauthorized(
        'The nonce is used, expired or was not issued to this wallet. Ask for a new challenge.',
      );
    }
    const { user_id, isNew } = await accountOf(db, wallet);
    return ok({
      access_token: await issueToken(db, wallet, auth),
      expires_in: auth.tokenLifetimeSeconds,
      user_id,
      wallet_address: address,
      is_new_user: isNew,
    });
  },

  async validateToken({ db, body, auth }) {
    const verdict = await checkToken(db, body.token, auth);
    if (!verdict) return notValid('The token is not known. Sign in again.');
    if ('error' in verdict) return notValid(verdict.error);
    if ((body.service ?? OWN_SERVICE) !== OWN_SERVICE)
      return notValid(`The token is for the service "${OWN_SERVICE}" only.`);
    const { checksummed } = await ethereum();
    const { user_id, wallet, scopes } = verdict;
    return ok({ valid: true, user_id, wallet_address: checksummed(wallet), permissions: [...scopes] });
  },
} satisfies Partial<Handlers>;

import { randomBytes } from 'node:crypto';
import { RequestError } from '../../shared/errors';
import { consumeNonce, findOrCreateAccount, saveNonce } from '../../store/auth/sign-in';
import { unauthorized } from '../auth/errors';
import { SERVICE_ID } from '../auth/keys';
import type { AuthSettings } from '../auth/settings';
import { checkToken, issueToken } from '../auth/sign-in';
import { type Handlers, ok } from './handler';

const NONCE_LIFETIME_MS = 5 * 60 * 1000;

const loadEthereum = () => import('../auth/ethereum');

/**
 * Returns the site that sign-in messages must name. It never comes from the request, which another site could
 * spoof.
 */
function requireSignInSite({ wallets, publicUrl }: AuthSettings): URL {
  if (wallets.size && publicUrl) return publicUrl;
  const reason = wallets.size ? 'has no public URL' : 'has no wallets configured';
  throw new RequestError('not_found', `Sign-in is disabled because this server ${reason}. Use an API key.`);
}

const invalidTokenReply = (error: string) => ({ status: 401, body: { valid: false, error } }) as const;

export const signInHandlers = {
  // Every wallet gets a challenge, so that only a wallet's owner can find out whether it is listed.
  async createChallenge({ db, body, auth }) {
    const site = requireSignInSite(auth);
    const { buildChallenge: writeChallenge } = await loadEthereum();
    const wallet = body.wallet_address.toLowerCase();
    const nonce = randomBytes(16).toString('hex');
    const expires = new Date(Date.now() + NONCE_LIFETIME_MS);
    await saveNonce(db, nonce, wallet, expires);
    return ok({ message: writeChallenge(site, wallet, nonce, expires), nonce });
  },

  async verifyChallenge({ db, body, auth }) {
    const site = requireSignInSite(auth);
    const { verifyMessage } = await loadEthereum();
    const { address, nonce } = await verifyMessage(site, body.message, body.signature);
    const wallet = address.toLowerCase();
    if (!auth.wallets.has(wallet)) {
      throw unauthorized(
        `The wallet ${address} is not listed on this server. Contact the server's operator.`,
      );
    }
    if (!(await consumeNonce(db, nonce, wallet))) {
      throw unauthorized(
        'The nonce is already used, has expired or was not issued to this wallet. Request a new challenge.',
      );
    }
    const { user_id, isNew } = await findOrCreateAccount(db, wallet);
    return ok({
      access_token: await issueToken(db, wallet, auth),
      expires_in: auth.tokenLifetimeSeconds,
      user_id,
      wallet_address: address,
      is_new_user: isNew,
    });
  },

  async validateToken({ db, body, auth }) {
    const status = await checkToken(db, body.token, auth);
    if (!status) return invalidTokenReply('Unknown token. Sign in again.');
    if ('error' in status) return invalidTokenReply(status.error);
    if ((body.service ?? SERVICE_ID) !== SERVICE_ID)
      return invalidTokenReply(`The token is for the service "${SERVICE_ID}" only.`);
    const { toChecksumAddress: checksummed } = await loadEthereum();
    const { user_id, wallet, scopes } = status;
    return ok({ valid: true, user_id, wallet_address: checksummed(wallet), permissions: [...scopes] });
  },
} satisfies Partial<Handlers>;

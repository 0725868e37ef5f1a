import { type Auth, type AuthClient, refreshingToken } from './auth.js';
import { ProtocolError } from './errors.js';

/** An Ethereum account that can sign messages. */
export interface Wallet {
  address: string;
  /** Returns the EIP-191 (`personal_sign`) signature of `message`, in hex. */
  signMessage(message: string): string | Promise<string>;
}

/** The first two lines of an EIP-4361 message: an optional scheme, the host, and the address. */
const MESSAGE_HEADER = /^(?:(\S+:)\/\/)?(\S+) wants you to sign in with your Ethereum account:\n(\w+)\n/;

/**
 * Signs in with Ethereum at the client's server, and renews the token like `refreshingToken`. The wallet is
 * never asked to sign a message for another address or host.
 */
export function siwe(wallet: Wallet): Auth {
  // Clients of different servers may share this provider, so each server needs its own token.
  const sessions = new Map<string, Auth>();
  return {
    credential(client) {
      const session = sessions.get(client.baseUrl) ?? refreshingToken(() => signIn(wallet, client));
      sessions.set(client.baseUrl, session);
      return session.credential(client);
    },
    invalidate(rejected) {
      for (const session of sessions.values()) session.invalidate?.(rejected);
    },
  };
}

// Treat 127.0.0.1, the server's default host, as localhost, the client's default.
const normaliseIdentity = (text: string) => text.toLowerCase().replace(/:127\.0\.0\.1(?=[: ])/, ':localhost');

async function signIn(wallet: Wallet, { baseUrl, tokens }: AuthClient) {
  const { message } = await tokens.createChallenge({ wallet_address: wallet.address });
  const { protocol, host } = new URL(baseUrl);
  const [, scheme = protocol, domain, address] = MESSAGE_HEADER.exec(message) ?? [];
  // Without this check, a server could relay another site's challenge and sign in there as this wallet.
  if (
    normaliseIdentity(`${scheme}${domain} ${address}`) !==
    normaliseIdentity(`${protocol}${host} ${wallet.address}`)
  ) {
    throw new ProtocolError(
      `The sign-in message is not for ${wallet.address} at ${host}, so it was not signed. ` +
        `Check that baseUrl is the server's public address. The message begins ${JSON.stringify(`${message}`.slice(0, 160))}.`,
      200,
    );
  }
  const signed = await tokens.verifyChallenge({ message, signature: await wallet.signMessage(message) });
  return { token: signed.access_token, expiresIn: signed.expires_in };
}

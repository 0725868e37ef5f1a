import { type Auth, type AuthClient, refreshingToken } from './auth.js';
import { ProtocolError } from './errors.js';

/** An Ethereum account that can sign. */
export interface Wallet {
  address: string;
  /** Returns the EIP-191 (`personal_sign`) signature of `message`, in hex. */
  signMessage(message: string): string | Promise<string>;
}

/** The first two lines of an EIP-4361 message: an optional scheme, the host, and the address. */
const HEADING = /^(?:(\S+:)\/\/)?(\S+) wants you to sign in with your Ethereum account:\n(\w+)\n/;

/**
 * Signs in with Ethereum at the client's own server, and renews the token as `refreshingToken` does.
 * A message for another address or host is never signed.
 */
export function siwe(wallet: Wallet): Auth {
  // Clients of several servers may share the helper, and none may be sent another's token.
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

// A server names itself 127.0.0.1 by default, and a client calls it localhost.
const plain = (text: string) => text.toLowerCase().replace(/:127\.0\.0\.1(?=[: ])/, ':localhost');

async function signIn(wallet: Wallet, { baseUrl, tokens }: AuthClient) {
  const { message } = await tokens.createChallenge({ wallet_address: wallet.address });
  const { protocol, host } = new URL(baseUrl);
  const [, scheme = protocol, domain, address] = HEADING.exec(message) ?? [];
  // A server could otherwise pass on another site's challenge, and sign in there as this wallet.
  if (plain(`${scheme}${domain} ${address}`) !== plain(`${protocol}${host} ${wallet.address}`)) {
    throw new ProtocolError(
      `The sign-in message is not for ${wallet.address} at ${host}, so it was not signed. ` +
        `Check that baseUrl is the server's public address. It begins ${JSON.stringify(`${message}`.slice(0, 160))}.`,
      200,
    );
  }
  const signed = await tokens.verifyChallenge({ message, signature: await wallet.signMessage(message) });
  return { token: signed.access_token, expiresIn: signed.expires_in };
}

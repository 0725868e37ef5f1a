import { privateKeyToAccount } from 'viem/accounts';
import type { AuthOptions } from '../../src/server';

/** The account for the well-known private key 1. */
export const wallet = privateKeyToAccount(`0x${'1'.padStart(64, '0')}`);
export const OPERATOR_SECRET = 'an-operator-secret-for-the-contract-tests';
export const PLACEHOLDER_SIGNATURE = `0x${'0'.repeat(130)}`;

/** Server settings under which every operation can succeed. */
export const EXAMPLE_AUTH: AuthOptions = {
  secrets: [{ id: 'operator', secret: OPERATOR_SECRET }],
  wallets: [{ address: wallet.address, scopes: ['read'] }],
};

/** Values that differ between runs, each with the placeholder that the examples show for the nth one. */
const PLACEHOLDERS: [pattern: RegExp, placeholder: (n: number) => string][] = [
  [/eg_live_\w{32}/g, (n) => `eg_live_${String(n).repeat(32)}`],
  [/eg_live_\w{3}\*{3}/g, (n) => `eg_live_${String(n).repeat(3)}***`],
  [/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, (n) => `00000000-0000-4000-8000-00000000000${n + 1}`],
  [/(?<="nonce":")[^"]+/g, () => 'ExampleNonce0000'],
  [/(?<="access_token":")[^"]+/g, () => 'example-access-token'],
  [/127\.0\.0\.1:\d+/g, () => 'localhost:8080'],
  [/Issued At: [\w:.-]+/g, () => 'Issued At: 2026-12-21T09:00:00.000Z'],
  [/Expiration Time: [\w:.-]+/g, () => 'Expiration Time: 2026-12-21T09:05:00.000Z'],
];

/** Returns the message to sign if `body` is a sign-in challenge. */
export function challengeMessage(body: unknown): string | undefined {
  const isChallenge = typeof body === 'object' && body !== null && 'nonce' in body && 'message' in body;
  return isChallenge ? String(body.message) : undefined;
}

/** Translates between the placeholder credentials in the examples and the real ones that one server issues. */
export function createCredentialMap() {
  const pairs: { pattern?: RegExp; real: string; fake: string }[] = [];
  return {
    /** Records the credentials in a response body. If the body is a challenge, also signs it. */
    async learn({ tags = [] }: { tags?: string[] }, body: unknown): Promise<void> {
      if (!tags.some((tag) => ['Keys', 'Sign-in'].includes(tag))) return;
      for (const [pattern, placeholder] of PLACEHOLDERS) {
        for (const real of JSON.stringify(body).match(pattern) ?? []) {
          if (pairs.some((pair) => pair.real === real)) continue;
          const seen = pairs.filter((pair) => pair.pattern === pattern).length;
          pairs.push({ pattern, real, fake: placeholder(seen) });
        }
      }
      const message = challengeMessage(body);
      if (message) pairs.push({ real: await wallet.signMessage({ message }), fake: PLACEHOLDER_SIGNATURE });
    },
    /** Replaces placeholders with real credentials. */
    real: (text: string) => pairs.reduce((result, { real, fake }) => result.replaceAll(fake, real), text),
    /** Replaces real credentials with placeholders. */
    fake: (text: string) => pairs.reduce((result, { real, fake }) => result.replaceAll(real, fake), text),
  };
}

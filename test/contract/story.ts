import { privateKeyToAccount } from 'viem/accounts';
import { startServer } from '../support/server';

/** The account of private key 1, which everyone knows. */
export const wallet = privateKeyToAccount(`0x${'1'.padStart(64, '0')}`);
export const OPERATOR_SECRET = 'an-operator-secret-for-the-contract-tests';
export const SHOWN_SIGNATURE = `0x${'0'.repeat(130)}`;

/** A server on which every operation can succeed, whose clients are its operator. */
export async function startGuardedServer(options = {}) {
  const server = await startServer({
    auth: {
      secrets: [{ id: 'operator', secret: OPERATOR_SECRET }],
      wallets: [{ address: wallet.address, scopes: ['read'] }],
    },
    ...options,
  });
  const client = (extra = {}) => server.client({ apiKey: OPERATOR_SECRET, ...extra });
  return { ...server, client, eg: client() };
}

/** The spec's order, but for revocation: a revoked key cannot be rotated. */
export function inStoryOrder(operations) {
  const isLast = ({ operationId }) => Number(operationId === 'revokeKey');
  return operations.toSorted((a, b) => isLast(a) - isLast(b));
}

/** What differs between runs, and how the examples show the nth of its kind. */
const FAKES = [
  [/eg_live_\w{32}/g, (n) => `eg_live_${String(n).repeat(32)}`],
  [/eg_live_\w{3}\*{3}/g, (n) => `eg_live_${String(n).repeat(3)}***`],
  [/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, (n) => `00000000-0000-4000-8000-00000000000${n + 1}`],
  [/(?<="nonce":")[^"]+/g, () => 'ExampleNonce0000'],
  [/(?<="access_token":")[^"]+/g, () => 'example-access-token'],
  [/127\.0\.0\.1:\d+/g, () => 'localhost:8080'],
  [/Issued At: [\w:.-]+/g, () => 'Issued At: 2026-12-21T09:00:00.000Z'],
  [/Expiration Time: [\w:.-]+/g, () => 'Expiration Time: 2026-12-21T09:05:00.000Z'],
];

/** Translates between the fake credentials of the examples and those that one server makes. */
export function credentialsOfOneRun() {
  const pairs = [];
  return {
    /** Notes the credentials in a reply, and signs it if it is a challenge. */
    async learn({ tags }, body) {
      if (!tags.some((tag) => ['Keys', 'Sign-in'].includes(tag))) return;
      for (const [pattern, fake] of FAKES) {
        for (const made of JSON.stringify(body).match(pattern) ?? []) {
          if (pairs.some((pair) => pair.made === made)) continue;
          pairs.push({ pattern, made, shown: fake(pairs.filter((pair) => pair.pattern === pattern).length) });
        }
      }
      if (body.nonce) {
        pairs.push({ made: await wallet.signMessage({ message: body.message }), shown: SHOWN_SIGNATURE });
      }
    },
    real: (text) => pairs.reduce((result, { made, shown }) => result.replaceAll(shown, made), text),
    fake: (text) => pairs.reduce((result, { made, shown }) => result.replaceAll(made, shown), text),
  };
}

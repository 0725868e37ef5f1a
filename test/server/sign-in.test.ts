import { privateKeyToAccount } from 'viem/accounts';
import { createSiweMessage } from 'viem/siwe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { verifyMessage } from '../../src/server/auth/ethereum';
import { toErrorReply } from '../../src/server/http/reply';
import { saveNonce } from '../../src/store/auth/sign-in';
import { newDatabase, onDatabase, startServer, storedBytes } from '../support/server';
import { report } from './records';

const ADDRESS = '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf';
const [owner, stranger] = ['1', '2'].map((key) => privateKeyToAccount(`0x${key.padStart(64, '0')}`));
const vector = {
  message: `localhost:8080 wants you to sign in with your Ethereum account:\n${ADDRESS}\n\nLog in to EvalGuard\n\nURI: http://localhost:8080\nVersion: 1\nChain ID: 1\nNonce: k3J9x2Qm7Lp0\nIssued At: 2026-01-02T03:04:05.000Z`,
  signature:
    '0x7dde0d911170dbb3c3dcfe269411a2f9880cae523dc5ca3ef0b84db7dbbd76bc261f24a4e26eb046e5574bf41ceb36f34cda51f545b4cd865ec97048182e55fb1c',
};
const MINUTE = 60_000;

const signed = async (message, account = owner) => ({
  message,
  signature: await account.signMessage({ message }),
});
const rejected = (reason, status = 401) => ({ status, body: { error: expect.stringMatching(reason) } });
const bearer = (token) => ({ headers: { Authorization: `Bearer ${token}` } });

function advanceClock(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => vi.useRealTimers());
}

async function start({ wallets = [{ address: ADDRESS, scopes: ['read'] }], ...options } = {}) {
  const server = await startServer({ auth: { wallets }, publicUrl: 'http://localhost:8080', ...options });
  const post = (path, json) => server.call('POST', path, { json });
  const challenge = async (wallet_address = ADDRESS) =>
    (await post('/auth/siwe/challenge', { wallet_address })).body;
  const verify = (json) => post('/auth/siwe/verify', json);
  const signIn = async () => (await verify(await signed((await challenge()).message))).body;
  const validate = (token, service) => post('/tokens/validate', { token, service });
  return { ...server, post, challenge, verify, signIn, validate };
}

test.each(['1c', '01'])('the test vector signs in, with %s as its v', async (v) => {
  const db = await newDatabase();
  await onDatabase(db, (store) =>
    saveNonce(store, 'k3J9x2Qm7Lp0', ADDRESS.toLowerCase(), new Date(Date.now() + MINUTE)),
  );
  const { verify } = await start({ db });
  expect(await verify({ ...vector, signature: vector.signature.slice(0, -2) + v })).toMatchObject({
    status: 200,
    body: { wallet_address: ADDRESS, is_new_user: true },
  });
});

test.each([
  ['http://evalguard:8080', 'http://evalguard:8080'],
  ['https://evalguard.example.com', 'evalguard.example.com'],
])('a challenge from %s begins with %s, and signs in', async (publicUrl, site) => {
  const { challenge, verify } = await start({ publicUrl });
  const { message } = await challenge();
  expect(message.split(' ')[0]).toBe(site);
  expect((await verify(await signed(message))).status).toBe(200);
});

test('a challenge matches the message that viem builds, for an address in any case', async () => {
  const { challenge } = await start();
  advanceClock(0);
  const { message, nonce } = await challenge(ADDRESS.toLowerCase());
  expect(message).toBe(
    createSiweMessage({
      scheme: 'http',
      domain: 'localhost:8080',
      address: ADDRESS,
      statement: 'Log in to EvalGuard',
      uri: 'http://localhost:8080',
      version: '1',
      chainId: 1,
      nonce,
      expirationTime: new Date(Date.now() + 5 * MINUTE),
    }),
  );
});

test.each([undefined, 'http://evalguard:8080', 'https://eval.example/api/', 'http://[::1]:8080'])(
  'a wallet signs in where the public URL is %s',
  async (publicUrl) => {
    const { signIn } = await start({ publicUrl });
    expect(await signIn()).toMatchObject({ wallet_address: ADDRESS });
  },
);

test("a token has its wallet's scopes, and is stored only as a hash", async () => {
  const db = await newDatabase();
  const { signIn, validate, call } = await start({ db });
  const { access_token: token, user_id } = await signIn();
  expect(await signIn()).toMatchObject({ user_id, is_new_user: false });
  expect((await validate(token, 'evalguard')).body).toEqual({
    valid: true,
    user_id,
    wallet_address: ADDRESS,
    permissions: ['read'],
  });
  expect(await validate(token, 'other')).toMatchObject(rejected(/service/));
  expect(await validate(`${token}0`)).toMatchObject({ status: 401, body: { valid: false } });
  expect((await call('GET', '/reports', bearer(token))).status).toBe(200);
  expect((await call('GET', '/reports', bearer(`${token}0`))).status).toBe(401);
  expect((await call('POST', '/reports', { json: report(), ...bearer(token) })).status).toBe(403);
  const stored = await storedBytes(db);
  expect(stored).toContain(user_id);
  expect(stored).not.toContain(token.slice('egt_'.length));
});

test('a token expires, and expired rows are deleted', async () => {
  const db = await newDatabase();
  const { signIn, challenge, validate, call } = await start({ db });
  const { access_token: token, expires_in } = await signIn();
  await challenge();
  advanceClock((expires_in - 10) * 1000);
  expect((await validate(token)).status).toBe(200);
  advanceClock(10_000);
  expect(await validate(token)).toMatchObject(rejected(/expired/));
  expect(await call('GET', '/reports', bearer(token))).toMatchObject(rejected(/expired/));
  advanceClock(25 * 60 * MINUTE);
  await signIn();
  const rows = (table) => onDatabase(db, (store) => store.selectFrom(table).selectAll().execute());
  expect(await rows('nonces')).toHaveLength(0);
  expect(await rows('tokens')).toHaveLength(1);
});

test('a token survives a restart, but not the removal of its wallet', async () => {
  const db = await newDatabase();
  const { access_token: token } = await (await start({ db })).signIn();
  const promoted = await start({ db, wallets: [{ address: ADDRESS, scopes: ['admin'] }] });
  expect((await promoted.validate(token)).body.permissions).toEqual(['admin']);
  const { validate, call } = await start({ db, wallets: [{ address: stranger.address, scopes: ['read'] }] });
  expect(await validate(token)).toMatchObject(rejected(/no longer listed/));
  expect(await call('GET', '/reports', bearer(token))).toMatchObject(rejected(/no longer listed/));
});

test('a nonce works once, for its own wallet, for five minutes', async () => {
  const { challenge, verify } = await start();
  const body = await signed((await challenge()).message);
  const replies = await Promise.all(Array.from({ length: 4 }, () => verify(body)));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);

  const undated = ({ nonce }) => signed(vector.message.replace('k3J9x2Qm7Lp0', nonce));
  expect(await verify(await undated(await challenge(stranger.address)))).toMatchObject(rejected(/nonce/));
  const [early, late] = [await undated(await challenge()), await undated(await challenge())];
  advanceClock(4 * MINUTE);
  expect((await verify(early)).status).toBe(200);
  advanceClock(MINUTE);
  expect(await verify(late)).toMatchObject(rejected(/nonce/));
});

test('an invalid signature is rejected without consuming the nonce', async () => {
  const { challenge, verify } = await start();
  const { message } = await challenge();
  for (const { signature } of [
    await signed(message, stranger),
    vector,
    { signature: `0x${'0'.repeat(130)}` },
  ]) {
    expect(await verify({ message, signature })).toMatchObject(rejected(/signature/));
  }
  expect((await verify(await signed(message))).status).toBe(200);
});

test('only listed wallets can sign in, and sign-in is disabled if none is listed', async () => {
  const { challenge, verify } = await start();
  const { message } = await challenge(stranger.address);
  expect(await verify(await signed(message, stranger))).toMatchObject(rejected(/not listed/));
  const off = await start({ wallets: [] });
  expect((await off.post('/auth/siwe/challenge', { wallet_address: ADDRESS })).status).toBe(404);
  expect((await off.verify(vector)).status).toBe(404);
});

const verifyEdited = async (from, to) => {
  const { message, signature } = await signed(vector.message.replace(from, to));
  return verifyMessage(new URL('http://localhost:8080'), message, signature);
};

test.each([
  [/^/, 'http://'],
  ['Log in to EvalGuard\n', ''],
  ['05.000Z', '05+02:00'],
  [/$/, '\nNot Before: 2026-01-02T03:04:05Z\nRequest ID: a\nResources:\n- urn:a:b'],
])('the standard allows a message with %s as %j', async (from, to) => {
  expect(await verifyEdited(from, to)).toEqual({ address: ADDRESS, nonce: 'k3J9x2Qm7Lp0' });
});

test.each([
  [/\n/g, '\r\n', 400, /CRLF/],
  [/$/, '\n', 400, /line/],
  [/^/, '\ufeff', 400, /line/],
  ['Version: 1\n', '', 400, /line/],
  ['Log in to EvalGuard\n\n', '', 400, /line/],
  [ADDRESS, ADDRESS.toLowerCase(), 400, /EIP-55/],
  ['Version: 1', 'Version: 2', 400, /version/],
  ['k3J9x2Qm7Lp0', 'short', 400, /nonce/],
  ['http://localhost:8080', '/v1', 400, /absolute/],
  ['01-02T', '02-30T', 400, /RFC 3339/],
  [/$/, '\nExpiration Time: soon', 400, /RFC 3339/],
  [/^localhost/, 'other.example', 401, /another site/],
  [/^/, 'https://', 401, /another site/],
  ['//localhost:8080', '//localhost:8081', 401, /another site/],
  ['Chain ID: 1', 'Chain ID: 5', 401, /chain/],
  [/$/, '\nExpiration Time: 2026-01-02T03:09:05Z', 401, /expired/],
  [/$/, '\nNot Before: 2999-01-01T00:00:00Z', 401, /not valid yet/],
  ['At: 2026', 'At: 2999', 401, /not valid yet/],
])('a message with %s as %j is a %i', async (from, to, status, reason) => {
  expect(await verifyEdited(from, to).catch(toErrorReply)).toMatchObject(rejected(reason, status));
});

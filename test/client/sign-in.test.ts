import { inspect } from 'node:util';
import { createSiweMessage } from 'viem/siwe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { wallet } from '../../scripts/examples/credentials.js';
import { AuthenticationError, ProtocolError, siwe } from '../../src/index.js';
import { startGuardedServer } from '../contract/guarded-server.js';
import { failure, json, stub } from './stub.js';

const { address } = wallet;
const signer = () => vi.fn((message) => wallet.signMessage({ message }));

/** Starts a server that issues numbered tokens, and allows those for which `accepts` returns true. */
async function signInStub({ fields = () => ({}), accepts = () => true } = {}) {
  let issued = 0;
  const server = await stub((res, { url, headers }) => {
    if (url.endsWith('/challenge')) {
      const [domain, nonce] = [headers.host, 'abcdefgh'];
      const usual = { address, domain, nonce, uri: `http://${domain}`, version: '1', chainId: 1 };
      return json(res, { message: createSiweMessage({ ...usual, ...fields(domain) }), nonce });
    }
    if (url.endsWith('/verify')) return json(res, { access_token: `token-${++issued}`, expires_in: 900 });
    json(res, { sent: headers.authorization }, accepts(headers.authorization) ? 200 : 401);
  });
  return { ...server, issued: () => issued };
}

test('concurrent calls share one sign-in at a real server', async () => {
  const { client, called } = await startGuardedServer();
  const eg = client({ auth: siwe({ address: address.toLowerCase(), signMessage: signer() }) });
  await Promise.all([eg.models.list(), eg.models.list(), eg.models.list()]);
  expect(called).toEqual(['createChallenge', 'verifyChallenge', ...Array(3).fill('listModels')]);
  await expect(eg.keys.list()).rejects.toMatchObject({ status: 403 });
});

test('the client signs in again before the token expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const eg = (await signInStub()).client({ auth: siwe({ address, signMessage: signer() }) });
  const sent = [];
  for (const seconds of [0, 860, 20]) {
    vi.advanceTimersByTime(seconds * 1000);
    sent.push((await eg.health()).sent);
  }
  expect(sent).toEqual(['Bearer token-1', 'Bearer token-1', 'Bearer token-2']);
});

test('the client signs in again only once after a 401', async () => {
  const { client, issued } = await signInStub({ accepts: (sent) => sent === 'Bearer token-4' });
  const health = () => client({ auth: siwe({ address, signMessage: signer() }) }).health();
  await expect(health()).rejects.toBeInstanceOf(AuthenticationError);
  expect(issued()).toBe(2);
  expect(await health()).toEqual({ sent: 'Bearer token-4' });
});

test.each([
  ['address', () => ({ address: `0x${'2'.repeat(40)}` })],
  ['host', (own) => ({ domain: 'example.com', statement: own })],
  ['port', () => ({ domain: '127.0.0.1:1' })],
  ['scheme', () => ({ scheme: 'https' })],
])('a message for another %s is not signed', async (_, fields) => {
  const signMessage = signer();
  const { client } = await signInStub({ fields });
  const error = await failure(client({ auth: siwe({ address, signMessage }) }).health());
  expect(error).toBeInstanceOf(ProtocolError);
  expect(signMessage).not.toHaveBeenCalled();
});

test('a provider shared by two clients signs in to each server separately', async () => {
  const auth = siwe({ address, signMessage: signer() });
  for (const { client, issued } of [await signInStub(), await signInStub()]) {
    await client({ auth }).health();
    expect(issued()).toBe(1);
  }
});

test('a signature that the server echoes is masked', async () => {
  const signature = `0x${'ab'.repeat(65)}`;
  const { client } = await stub((res, { body }) => json(res, { error: `Bad: ${body}` }, 400));
  const printed = inspect(await failure(client().tokens.verifyChallenge({ message: 'm', signature })));
  expect(printed).toContain('"signature":"***"');
  expect(printed).not.toContain(signature);
});

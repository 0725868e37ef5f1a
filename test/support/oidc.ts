import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { onTestFinished, vi } from 'vitest';

export const AUDIENCE = 'https://evalguard.example.com';

export function newSigningKey(alg = 'ES256') {
  const { privateKey } =
    alg === 'RS256'
      ? generateKeyPairSync('rsa', { modulusLength: 2048 })
      : generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return { ...privateKey.export({ format: 'jwk' }), kid: randomUUID(), alg };
}

/** Starts a real OpenID Connect provider on loopback, which issues JWT access tokens to the client `ci`. */
export async function startProvider(key = newSigningKey()) {
  // The library warns about its in-memory storage.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  let handle;
  let extraClaims;
  const state = { isDown: false, paths: [] };
  const server = createServer((request, response) => {
    state.paths.push(request.url);
    if (state.isDown) request.socket.destroy();
    else handle(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;

  /** Restarts the provider with these keys. It signs with the first. */
  function useKeys(...keys) {
    const [{ alg, kid }] = keys;
    handle = new Provider(issuer, {
      jwks: { keys },
      cookies: { keys: ['unused'] },
      ttl: { ClientCredentials: 3600 },
      clientDefaults: { id_token_signed_response_alg: alg, response_types: [] },
      clients: [{ client_id: 'ci', client_secret: 'pw', grant_types: ['client_credentials'] }],
      extraTokenClaims: () => extraClaims,
      features: {
        devInteractions: { enabled: false },
        clientCredentials: { enabled: true },
        resourceIndicators: {
          getResourceServerInfo: () => ({
            scope: 'evals:read evals:write',
            accessTokenFormat: 'jwt',
            jwt: { sign: { alg, kid } },
          }),
        },
      },
    }).callback();
  }
  useKeys(key);

  async function token(claims = {}, parameters = {}) {
    extraClaims = claims;
    const response = await fetch(`${issuer}/token`, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa('ci:pw')}` },
      body: new URLSearchParams({ grant_type: 'client_credentials', resource: AUDIENCE, ...parameters }),
    });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).access_token;
  }
  return { issuer, key, state, token, useKeys };
}

import type { JWTVerifyGetKey } from 'jose';
import { JWKSMultipleMatchingKeys, JWKSNoMatchingKey } from 'jose/errors';
import { createRemoteJWKSet } from 'jose/jwks/remote';
import { asString, valueAt } from '../../shared/values';
import { HttpError } from '../http/errors';
import { isSecureUrl, type OidcProvider } from './oidc-settings';

const TIMEOUT_MS = 5000;
/** How long a key that the provider has withdrawn is still trusted. */
const KEYS_MAX_AGE_MS = 10 * 60 * 1000;
/** The least time between the downloads that tokens with unknown keys cause. */
const KEYS_COOLDOWN_MS = 1000;

function providerUnavailable(issuer: string, problem: string): HttpError {
  const message = `Cannot check the token, because the provider ${issuer} ${problem}. Try again shortly, or contact the server's operator.`;
  const error = new HttpError(503, 'auth_service_unavailable', message);
  error.headers = { 'Retry-After': '1' };
  return error;
}

async function discoverJwksUrl(issuer: string): Promise<URL> {
  const document: unknown = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then((response) => response.json())
    .catch(() => undefined);
  const text = asString(valueAt(document, 'jwks_uri'));
  if (!text) throw providerUnavailable(issuer, 'did not return a discovery document with a `jwks_uri`');
  if (valueAt(document, 'issuer') !== issuer)
    throw providerUnavailable(issuer, 'names another issuer in its discovery document');
  if (!URL.canParse(text) || !isSecureUrl(new URL(text)))
    throw providerUnavailable(issuer, 'has a `jwks_uri` that is not an https URL');
  return new URL(text);
}

/** Returns a function that finds a token's public key. It throws a 503 if the provider's keys are unavailable. */
export function createKeyFinder({ issuer, jwksUrl }: OidcProvider): JWTVerifyGetKey {
  const openKeySet = async () =>
    createRemoteJWKSet(jwksUrl ?? (await discoverJwksUrl(issuer)), {
      timeoutDuration: TIMEOUT_MS,
      cacheMaxAge: KEYS_MAX_AGE_MS,
      cooldownDuration: KEYS_COOLDOWN_MS,
    });
  let opening: ReturnType<typeof openKeySet> | undefined;

  return async (header, token) => {
    opening ??= openKeySet();
    const keySet = await opening.catch((error) => {
      opening = undefined;
      throw error;
    });
    try {
      return await keySet(header, token);
    } catch (error) {
      if (error instanceof JWKSNoMatchingKey || error instanceof JWKSMultipleMatchingKeys) throw error;
      // The keys may have moved, so discover them again, unless the cached ones still serve other tokens.
      if (!keySet.fresh) opening = undefined;
      throw providerUnavailable(issuer, 'did not return its signing keys');
    }
  };
}

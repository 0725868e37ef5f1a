// Import this module dynamically, so that only servers with an OpenID Connect provider load jose.
import type { JWTPayload, JWTVerifyGetKey } from 'jose';
import { JWTClaimValidationFailed, JWTExpired } from 'jose/errors';
import { decodeJwt } from 'jose/jwt/decode';
import { jwtVerify } from 'jose/jwt/verify';
import { quote } from '../../shared/text';
import { asArray, asString, valueAt } from '../../shared/values';
import { HttpError } from '../http/errors';
import type { Caller } from './caller';
import { unauthorized } from './errors';
import { createKeyFinder } from './oidc-keys';
import type { OidcProvider } from './oidc-settings';

/** Asymmetric only: with HMAC, anyone could sign a token with the provider's public key as the secret. */
const ALGORITHMS = [
  ...['RS', 'PS', 'ES'].flatMap((family) => [`${family}256`, `${family}384`, `${family}512`]),
  'EdDSA',
  'Ed25519',
];
const CLOCK_SKEW_SECONDS = 30;
/** Any other string is one value, so that the group "former admins" does not match "admins". */
const SPACE_SEPARATED_CLAIMS = ['scope', 'scp'];

function unverifiedIssuer(credential: string): string | undefined {
  try {
    return decodeJwt(credential).iss;
  } catch {
    return undefined;
  }
}

function mappedScopes(payload: JWTPayload, { claim, scopesByValue }: OidcProvider): string[] {
  // A claim's own name can contain dots, as a URL does.
  const found = valueAt(payload, claim) ?? valueAt(payload, ...claim.split('.'));
  const text = asString(found);
  const values = text ? (SPACE_SEPARATED_CLAIMS.includes(claim) ? text.split(' ') : [text]) : asArray(found);
  return [...new Set(values.flatMap((value) => scopesByValue.get(asString(value) ?? '') ?? []))];
}

function toCaller(payload: JWTPayload, provider: OidcProvider, rejection?: string): Caller {
  const subject = asString(payload.sub);
  if (!subject) return { scopes: [], error: unauthorized('The token has no subject (`sub`).') };
  // A subject is unique only within its issuer.
  const id = `oidc:${provider.issuer}#${subject}`;
  if (rejection) return { id, scopes: [], error: unauthorized(rejection) };
  if (payload.cnf !== undefined)
    return {
      id,
      scopes: [],
      error: unauthorized('The token is bound to a key (`cnf`). Send a bearer token.'),
    };
  return { id, scopes: mappedScopes(payload, provider) };
}

function describeFailedClaim(error: JWTExpired | JWTClaimValidationFailed, audience: string): string {
  if (error instanceof JWTExpired) return 'The token has expired. Request a new one.';
  if (error.claim === 'aud') return `The token is for another audience. Request one for ${quote(audience)}.`;
  if (error.claim === 'nbf') return "The token is not valid yet. Check the server's clock.";
  return `The token's \`${error.claim}\` claim is missing or invalid.`;
}

async function verify(token: string, provider: OidcProvider, findKey: JWTVerifyGetKey): Promise<Caller> {
  const { issuer, audience } = provider;
  try {
    const { payload } = await jwtVerify(token, findKey, {
      issuer,
      audience,
      algorithms: ALGORITHMS,
      requiredClaims: ['exp'],
      clockTolerance: CLOCK_SKEW_SECONDS,
    });
    return toCaller(payload, provider);
  } catch (error) {
    if (error instanceof HttpError) throw error;
    // jose checks claims after the signature, so the subject is authentic.
    if (error instanceof JWTExpired || error instanceof JWTClaimValidationFailed)
      return toCaller(error.payload, provider, describeFailedClaim(error, audience));
    throw unauthorized(`The token is not signed with a current key of ${issuer}. Request a new one.`);
  }
}

/** Returns the caller for an access token, or undefined if the credential does not name a configured issuer. */
export type OidcAuthenticator = (credential: string) => Promise<Caller | undefined>;

export function createOidcAuthenticator(providers: OidcProvider[]): OidcAuthenticator {
  const trusted = providers.map((provider) => ({ provider, findKey: createKeyFinder(provider) }));
  return async (credential) => {
    const issuer = unverifiedIssuer(credential);
    const match = trusted.find(({ provider }) => provider.issuer === issuer);
    return match && verify(credential, match.provider, match.findKey);
  };
}

import type { OidcProviderOptions } from '../options';
import { StartError } from '../start-error';
import { isLoopback } from './addresses';
import { checkScopes, parseHttpUrl } from './setting-values';

/** Validated and parsed `OidcProviderOptions`. */
export interface OidcProvider extends Pick<OidcProviderOptions, 'issuer' | 'audience' | 'claim'> {
  jwksUrl: URL | undefined;
  scopesByValue: Map<string, readonly string[]>;
}

/** Anyone who can alter a provider's keys in transit can sign tokens. */
export const isSecureUrl = ({ protocol, hostname }: URL) =>
  protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));

function parseSecureUrl(name: string, text: string): URL {
  const url = parseHttpUrl(name, text);
  if (isSecureUrl(url)) return url;
  throw new StartError(`${name} must use https, unless it is on loopback.`);
}

export function parseOidcProviders(entries: OidcProviderOptions[]): OidcProvider[] {
  return entries.map(({ issuer, audience, jwksUrl, claim, scopes }, index) => {
    const name = `OpenID Connect provider ${index + 1} (AUTH_OIDC_JSON or auth.oidc)`;
    parseSecureUrl(`${name}: the issuer`, issuer);
    const mapping = Object.entries(scopes ?? {});
    const problem = [
      /[?#\s]/.test(issuer) && 'needs an issuer without a query, a fragment or spaces',
      entries.slice(0, index).some((other) => other.issuer === issuer) &&
        'has the same issuer as an earlier entry. List each issuer once',
      !audience?.trim() && 'needs an audience: the `aud` claim of the tokens for this server',
      !claim?.trim() && 'needs the name of a claim, such as "groups"',
      !mapping.length && 'needs scopes for at least one value of its claim, such as {"ml-team": ["write"]}',
      mapping.some(([value]) => !value.trim()) && 'has scopes for a blank value. Name a value of its claim',
    ].find(Boolean);
    if (problem) throw new StartError(`${name} ${problem}.`);
    return {
      issuer,
      audience,
      claim,
      jwksUrl: jwksUrl === undefined ? undefined : parseSecureUrl(`${name}: the JWKS URL`, jwksUrl),
      scopesByValue: new Map(mapping.map(([value, granted]) => [value, checkScopes(name, granted)])),
    };
  });
}

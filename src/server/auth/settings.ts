import { createHash, createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { AuthOptions } from '../options';
import { StartError } from '../start-error';
import type { Caller } from './caller';
import { type OidcProvider, parseOidcProviders } from './oidc-settings';
import { checkScopes, parseHttpUrl } from './setting-values';

export interface AuthService {
  url: URL;
  key: KeyObject;
  algorithm: 'RS256' | 'ES256';
  timeoutMs: number;
}

/** Validated and parsed `AuthOptions`. */
export interface AuthSettings extends Pick<AuthOptions, 'required' | 'publicRead' | 'allowAnonymous'> {
  secrets: { digest: Buffer; caller: Caller }[];
  service?: AuthService;
  oidc: OidcProvider[];
  /** Scopes by lower-case wallet address. */
  wallets: Map<string, readonly string[]>;
  tokenLifetimeSeconds: number;
  failureLimitPerMinute: number;
  /** The configured public URL, or else the address that the server listens on. */
  publicUrl: URL | undefined;
}

export const hashSecret = (secret: string) => createHash('sha256').update(secret).digest();

function parseSecrets(entries: NonNullable<AuthOptions['secrets']>): AuthSettings['secrets'] {
  return entries.map(({ id, secret, scopes = ['admin'] }, index) => {
    const name = `Secret ${index + 1} (AUTH_API_SECRETS_JSON, AUTH_API_SECRET or auth.api_secrets)`;
    const earlier = entries.slice(0, index);
    const problem = [
      (!id || id !== id.trim()) && 'needs an id without leading or trailing spaces',
      earlier.some((other) => other.id.toLowerCase() === id.toLowerCase()) &&
        'has the same id as an earlier entry. Use a unique id',
      !secret.trim() && 'is blank. Set a value',
      earlier.some((other) => other.secret === secret) &&
        'has the same secret as an earlier entry. Use a unique secret',
    ].find(Boolean);
    if (problem) throw new StartError(`${name} ${problem}.`);
    return { digest: hashSecret(secret), caller: { id, scopes: checkScopes(name, scopes) } };
  });
}

function parseAuthService({
  url,
  signingKeyPath,
  timeoutSeconds = 5,
}: NonNullable<AuthOptions['service']>): AuthService {
  let key: KeyObject;
  try {
    key = createPrivateKey(readFileSync(signingKeyPath));
  } catch {
    throw new StartError(
      'AUTH_SIGNING_KEY_PATH must be the path of a readable, unencrypted PEM private key.',
    );
  }
  const { modulusLength = 0, namedCurve } = key.asymmetricKeyDetails ?? {};
  const isRsa = key.asymmetricKeyType === 'rsa' && modulusLength >= 2048;
  if (!isRsa && namedCurve !== 'prime256v1') {
    throw new StartError(
      'AUTH_SIGNING_KEY_PATH must point to an RSA key of at least 2048 bits, or an EC P-256 key.',
    );
  }
  return {
    url: parseHttpUrl('AUTH_SERVICE_URL', url),
    key,
    algorithm: isRsa ? 'RS256' : 'ES256',
    timeoutMs: timeoutSeconds * 1000,
  };
}

function parseWallets(entries: NonNullable<AuthOptions['wallets']>): AuthSettings['wallets'] {
  const wallets: AuthSettings['wallets'] = new Map();
  for (const [index, { address, scopes }] of entries.entries()) {
    const name = `Wallet ${index + 1} (AUTH_WALLETS_JSON)`;
    if (!/^0x[0-9a-f]{40}$/i.test(address) || wallets.has(address.toLowerCase())) {
      throw new StartError(`${name} needs a unique address: 0x followed by 40 hex digits.`);
    }
    wallets.set(address.toLowerCase(), checkScopes(name, scopes));
  }
  return wallets;
}

/** @throws {@link StartError} that names the invalid setting. */
export function parseAuthOptions(
  {
    secrets = [],
    service,
    oidc = [],
    wallets = [],
    tokenLifetimeSeconds = 3600,
    failureLimitPerMinute = 20,
    ...flags
  }: AuthOptions = {},
  publicUrl?: string,
): AuthSettings {
  if (flags.required === false && flags.publicRead) {
    throw new StartError(
      '--public-read needs authentication, but AUTH_REQUIRED turns it off. Remove one of the two settings.',
    );
  }
  return {
    ...flags,
    secrets: parseSecrets(secrets),
    service: service && parseAuthService(service),
    oidc: parseOidcProviders(oidc),
    wallets: parseWallets(wallets),
    tokenLifetimeSeconds,
    failureLimitPerMinute,
    publicUrl: publicUrl === undefined ? undefined : parseHttpUrl('EVALGUARD_PUBLIC_URL', publicUrl),
  };
}

import { createHash, createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { quote } from '../../shared/text';
import type { AuthOptions } from '../options';
import { StartError } from '../start-error';
import { type Caller, SCOPES } from './caller';

export interface AuthService {
  url: URL;
  key: KeyObject;
  algorithm: 'RS256' | 'ES256';
  timeoutMs: number;
}

/** `AuthOptions`, checked and ready for use. */
export interface AuthSettings extends Pick<AuthOptions, 'required' | 'publicRead' | 'allowAnonymous'> {
  secrets: { digest: Buffer; caller: Caller }[];
  service?: AuthService;
  /** Scopes by address, in lower case. */
  wallets: Map<string, readonly string[]>;
  tokenLifetimeSeconds: number;
  /** As configured, else where the server listens. */
  publicUrl: URL | undefined;
}

export const digestOf = (secret: string) => createHash('sha256').update(secret).digest();

/** The URL is never quoted, since a faulty one may hold a credential. */
export function httpUrl(name: string, text: string): URL {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (url && !url.username && !url.password) return url;
  throw new StartError(`${name} must be an http or https URL, with no user or password.`);
}

function checkScopes(name: string, scopes: string[]): string[] {
  const unknown = scopes.find((scope) => !SCOPES.includes(scope));
  if (unknown === undefined) return scopes;
  throw new StartError(`${name} has the scope ${quote(unknown)}. The scopes are ${SCOPES.join(', ')}.`);
}

function secretsOf(entries: NonNullable<AuthOptions['secrets']>): AuthSettings['secrets'] {
  return entries.map(({ id, secret, scopes = ['admin'] }, index) => {
    const name = `Secret ${index + 1} (AUTH_API_SECRETS_JSON, AUTH_API_SECRET or auth.api_secrets)`;
    const earlier = entries.slice(0, index);
    const fault = [
      (!id || id !== id.trim()) && 'needs an id with no space around it',
      earlier.some((other) => other.id.toLowerCase() === id.toLowerCase()) && 'repeats an id',
      !secret.trim() && 'is blank',
      earlier.some((other) => other.secret === secret) && 'repeats a secret',
    ].find(Boolean);
    if (fault) throw new StartError(`${name} ${fault}. Correct it.`);
    return { digest: digestOf(secret), caller: { id, scopes: checkScopes(name, scopes) } };
  });
}

function serviceOf({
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
      'AUTH_SIGNING_KEY_PATH must hold an RSA key of 2048 bits or more, or an EC P-256 key.',
    );
  }
  return {
    url: httpUrl('AUTH_SERVICE_URL', url),
    key,
    algorithm: isRsa ? 'RS256' : 'ES256',
    timeoutMs: timeoutSeconds * 1000,
  };
}

function walletsOf(entries: NonNullable<AuthOptions['wallets']>): AuthSettings['wallets'] {
  const wallets: AuthSettings['wallets'] = new Map();
  for (const [index, { address, scopes }] of entries.entries()) {
    const name = `Wallet ${index + 1} (AUTH_WALLETS_JSON)`;
    if (!/^0x[0-9a-f]{40}$/i.test(address) || wallets.has(address.toLowerCase())) {
      throw new StartError(`${name} needs an address of its own: 0x and 40 hex digits.`);
    }
    wallets.set(address.toLowerCase(), checkScopes(name, scopes));
  }
  return wallets;
}

/** @throws {@link StartError} with the name of a mistaken setting. */
export function authSettings(
  { secrets = [], service, wallets = [], tokenLifetimeSeconds = 3600, ...flags }: AuthOptions = {},
  publicUrl?: string,
): AuthSettings {
  if (flags.required === false && flags.publicRead) {
    throw new StartError(
      '--public-read needs authentication, which AUTH_REQUIRED turns off. Drop one of the two.',
    );
  }
  return {
    ...flags,
    secrets: secretsOf(secrets),
    service: service && serviceOf(service),
    wallets: walletsOf(wallets),
    tokenLifetimeSeconds,
    publicUrl: publicUrl === undefined ? undefined : httpUrl('EVALGUARD_PUBLIC_URL', publicUrl),
  };
}

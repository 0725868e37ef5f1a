import { timingSafeEqual } from 'node:crypto';
import { quote } from '../../shared/text';
import { hasKeys } from '../../store/auth/keys';
import type { Database } from '../../store/db/tables';
import { HttpError } from '../http/errors';
import type { ServerOptions } from '../options';
import { StartError } from '../start-error';
import { isLoopback } from './addresses';
import { type Caller, hasScope } from './caller';
import { readBasicPassword, readCredential } from './credential';
import { unauthorized } from './errors';
import { authenticateKey } from './keys';
import type { OidcAuthenticator } from './oidc';
import { checkRequestOrigin } from './origin';
import { createRateLimiter } from './rate-limit';
import { type AuthSettings, hashSecret } from './settings';
import { authenticateToken } from './sign-in';
import { FailureThrottle } from './throttle';

/** The caller when authentication is off, or when the request comes from the process that owns the database. */
export const OWNER: Caller = { actorType: 'anonymous', scopes: ['admin'] };

/** Makes all authentication and authorisation decisions. */
export class Guard {
  readonly #db: Database;
  readonly #auth: AuthSettings;
  readonly #corsOrigins: readonly string[];
  readonly #countPublicCall: (address: string) => void;
  readonly #isProxied: boolean;
  readonly #throttle: FailureThrottle;
  #hasAuthMethod: boolean;
  #oidc: Promise<OidcAuthenticator> | undefined;

  constructor(
    db: Database,
    auth: AuthSettings,
    { corsOrigins = [], publicRateLimitPerMinute = 600, trustedProxies }: ServerOptions,
  ) {
    this.#db = db;
    this.#auth = auth;
    this.#corsOrigins = corsOrigins;
    this.#countPublicCall = createRateLimiter(publicRateLimitPerMinute);
    this.#throttle = new FailureThrottle(auth.failureLimitPerMinute);
    this.#isProxied = Boolean(trustedProxies) || !isLoopback(auth.publicUrl?.hostname ?? 'localhost');
    this.#hasAuthMethod = Boolean(
      auth.secrets.length || auth.service || auth.oidc.length || auth.wallets.size || auth.publicRead,
    );
  }

  /** Creating the first API key, in any process, turns authentication on permanently. */
  async #isConfigured(): Promise<boolean> {
    this.#hasAuthMethod ||= await hasKeys(this.#db);
    return this.#hasAuthMethod;
  }

  /** Whether authentication is on. */
  async isEnabled(): Promise<boolean> {
    return this.#auth.required ?? this.#isConfigured();
  }

  /** Throws if listening on this host would lock everyone out, or accidentally let everyone in. */
  async assertSafeToListen(host: string): Promise<void> {
    const hint = 'Run `evalguard keys create --db …`, or set AUTH_API_SECRET';
    if (this.#auth.required && !(await this.#isConfigured())) {
      throw new StartError(`AUTH_REQUIRED is on, but no authentication method is configured. ${hint}.`);
    }
    if ((isLoopback(host) && !this.#isProxied) || this.#auth.allowAnonymous || (await this.isEnabled()))
      return;
    throw new StartError(
      `With authentication off, the server can only listen on loopback, without another --host or a proxy. ${hint}, or pass --allow-anonymous.`,
    );
  }

  /** Identifies the caller of a route that requires `scope`. For a public route, `scope` is undefined. */
  async authenticate(
    request: Request,
    scope: string | undefined,
    address: string | undefined,
    isPage: boolean,
  ): Promise<Caller> {
    if (scope === undefined) this.#countPublicCall(address ?? '');
    const isOpen = scope !== undefined && !(await this.isEnabled());
    if (isOpen || scope === undefined) {
      const originError = checkRequestOrigin(request, this.#auth, this.#corsOrigins);
      // Public routes must work while the database is down, so query it only when necessary.
      if (originError && (isOpen || !(await this.isEnabled()))) throw originError;
      return isOpen ? OWNER : { scopes: [] };
    }

    const credential = (isPage ? readBasicPassword(request) : undefined) ?? readCredential(request);
    if (credential === undefined) {
      if (this.#auth.publicRead && scope === 'read') return { scopes: [scope] };
      const code = request.headers.has('authorization') ? 'invalid_auth_header' : 'missing_auth_header';
      throw new HttpError(
        401,
        code,
        'Send an API key as `Authorization: Bearer KEY`. The SDK and the CLI read it from EVALGUARD_API_KEY.',
      );
    }
    return this.#throttle.check(address, credential, () => this.#identify(credential, request, address));
  }

  async #identify(credential: string, request: Request, address: string | undefined): Promise<Caller> {
    const { secrets, service, oidc } = this.#auth;
    const digest = hashSecret(credential);
    const caller =
      secrets.find((secret) => timingSafeEqual(secret.digest, digest))?.caller ??
      (await authenticateKey(this.#db, credential, address)) ??
      (await authenticateToken(this.#db, credential, this.#auth)) ??
      (oidc.length ? await this.#authenticateOidc(credential) : undefined) ??
      (service &&
        (await (await import('./delegated')).authenticateWithService(service, credential, request)));
    if (caller) return caller;
    const hint = oidc.length ? ' An access token must be a JWT from an issuer that this server lists.' : '';
    throw unauthorized(`Unknown credential. Check it, or request a new API key.${hint}`);
  }

  async #authenticateOidc(credential: string): Promise<Caller | undefined> {
    this.#oidc ??= import('./oidc').then((oidc) => oidc.createOidcAuthenticator(this.#auth.oidc));
    return (await this.#oidc)(credential);
  }
}

/** Throws if the caller's credential was rejected or lacks the required scope. */
export function assertScope({ scopes, error }: Caller, scope: string | undefined): void {
  if (error) throw error;
  if (scope === undefined || hasScope(scopes, scope)) return;
  throw new HttpError(403, 'forbidden', `This operation requires the scope ${quote(scope)}.`, {
    required_scope: scope,
    scopes,
  });
}

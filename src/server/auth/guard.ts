import { timingSafeEqual } from 'node:crypto';
import { quote } from '../../shared/text';
import { hasKeys } from '../../store/auth/keys';
import type { Database } from '../../store/db/tables';
import { HttpError } from '../http/errors';
import type { ServerOptions } from '../options';
import { StartError } from '../start-error';
import { type Caller, grants } from './caller';
import { credentialOf, passwordOf } from './credential';
import { callerOfKey } from './keys';
import { foreignRequest, isLoopback } from './origin';
import { rateLimiter } from './rate-limit';
import { unauthorized } from './refusals';
import { type AuthSettings, digestOf } from './settings';
import { callerOfToken } from './sign-in';

/** Whoever reaches a server with authentication off, or holds its database. */
export const OWNER: Caller = { scopes: ['admin'] };

/** The one place that decides who may do what. */
export class Guard {
  readonly #db: Database;
  readonly #auth: AuthSettings;
  readonly #corsOrigins: readonly string[];
  readonly #countPublicCall: (address: string) => void;
  readonly #isProxied: boolean;
  #hasMode: boolean;

  constructor(
    db: Database,
    auth: AuthSettings,
    { corsOrigins = [], publicRateLimitPerMinute = 600, trustedProxies }: ServerOptions,
  ) {
    this.#db = db;
    this.#auth = auth;
    this.#corsOrigins = corsOrigins;
    this.#countPublicCall = rateLimiter(publicRateLimitPerMinute);
    this.#isProxied = Boolean(trustedProxies) || !isLoopback(auth.publicUrl?.hostname ?? 'localhost');
    this.#hasMode = Boolean(auth.secrets.length || auth.service || auth.wallets.size || auth.publicRead);
  }

  /** A first key, made by any process, turns authentication on for good. */
  async #isConfigured(): Promise<boolean> {
    this.#hasMode ||= await hasKeys(this.#db);
    return this.#hasMode;
  }

  /** Whether authentication is on. */
  async isOn(): Promise<boolean> {
    return this.#auth.required ?? this.#isConfigured();
  }

  /** Refuses to listen where that would lock everyone out, or let everyone in by mistake. */
  async assertMayListen(host: string): Promise<void> {
    const cure = 'Run `evalguard keys create --db …`, or set AUTH_API_SECRET';
    if (this.#auth.required && !(await this.#isConfigured())) {
      throw new StartError(`AUTH_REQUIRED is on, but there is no way to authenticate. ${cure}.`);
    }
    if ((isLoopback(host) && !this.#isProxied) || this.#auth.allowAnonymous || (await this.isOn())) return;
    throw new StartError(
      `With authentication off, the server is for loopback only, with no other --host and no proxy. ${cure}, or pass --allow-anonymous.`,
    );
  }

  /** Who is calling a route that needs `scope`. Only a public route needs none. */
  async callerOf(
    request: Request,
    scope: string | undefined,
    address: string | undefined,
    isPage: boolean,
  ): Promise<Caller> {
    if (scope === undefined) this.#countPublicCall(address ?? '');
    const isOpen = scope !== undefined && !(await this.isOn());
    if (isOpen || scope === undefined) {
      const foreign = foreignRequest(request, this.#auth, this.#corsOrigins);
      // A public route must answer while the database is down, so it asks only when it has to.
      if (foreign && (isOpen || !(await this.isOn()))) throw foreign;
      return isOpen ? OWNER : { scopes: [] };
    }

    const credential = (isPage ? passwordOf(request) : undefined) ?? credentialOf(request);
    if (credential === undefined) {
      if (this.#auth.publicRead && scope === 'read') return { scopes: [scope] };
      const code = request.headers.has('authorization') ? 'invalid_auth_header' : 'missing_auth_header';
      throw new HttpError(
        401,
        code,
        'Send a key as `Authorization: Bearer KEY`. The SDK and the command line read EVALGUARD_API_KEY.',
      );
    }
    return this.#identify(credential, request, address);
  }

  async #identify(credential: string, request: Request, address: string | undefined): Promise<Caller> {
    const { secrets, service } = this.#auth;
    const digest = digestOf(credential);
    const caller =
      secrets.find((secret) => timingSafeEqual(secret.digest, digest))?.caller ??
      (await callerOfKey(this.#db, credential, address)) ??
      (await callerOfToken(this.#db, credential, this.#auth)) ??
      (service && (await (await import('./delegated')).delegatedCaller(service, credential, request)));
    if (caller) return caller;
    throw unauthorized('The credential is not known here. Check it, or ask for a new key.');
  }
}

/** Refuses a caller whose credential is no good, or who lacks a route's scope. */
export function assertScope({ scopes, refusal }: Caller, scope: string | undefined): void {
  if (refusal) throw refusal;
  if (scope === undefined || grants(scopes, scope)) return;
  throw new HttpError(403, 'forbidden', `This operation needs the scope ${quote(scope)}.`, {
    required_scope: scope,
    scopes,
  });
}

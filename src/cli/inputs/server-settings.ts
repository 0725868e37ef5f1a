import { readFileBytes } from '../../catalog/files';
import { decodeText } from '../../parsing/decode';
import { withFileName } from '../../parsing/error';
import { parseYaml } from '../../parsing/yaml';
import type { AuthOptions, OidcProviderOptions, ServerOptions } from '../../server/options';
import { didYouMean, quote } from '../../shared/text';
import { isObject } from '../../shared/values';
import { CommandError } from '../errors';
import {
  parseBoolean,
  parseInteger,
  parseJsonList,
  parseList,
  parseObject,
  parseString,
} from './setting-values';

const VARIABLES = [
  'AUTH_REQUIRED',
  'AUTH_API_SECRETS_JSON',
  'AUTH_API_SECRET',
  'AUTH_API_SECRET_ID',
  'AUTH_SERVICE_URL',
  'AUTH_SIGNING_KEY_PATH',
  'AUTH_TIMEOUT_SECONDS',
  'AUTH_OIDC_JSON',
  'AUTH_WALLETS_JSON',
  'AUTH_TOKEN_LIFETIME_SECONDS',
  'AUTH_FAILURE_LIMIT_PER_MINUTE',
  'EVALGUARD_PUBLIC_URL',
  'EVALGUARD_CORS_ORIGINS',
  'EVALGUARD_TRUSTED_PROXIES',
  'EVALGUARD_PUBLIC_RATE_LIMIT_PER_MINUTE',
  'EVALGUARD_CLIENT_TIMEOUT_SECONDS',
  'EVALGUARD_MAX_WORKERS',
  'EVALGUARD_MAX_QUEUED_REQUESTS',
  'EVALGUARD_WORKER_MEMORY_MB',
  'EVALGUARD_WEBHOOK_URL',
  'EVALGUARD_WEBHOOK_SECRET',
] as const;

type Variable = (typeof VARIABLES)[number];

function parseSecret(name: string, value: unknown) {
  const { id, secret, scopes } = parseObject(name, value, ['id', 'secret', 'scopes']);
  return {
    id: parseString(`${name}.id`, id),
    secret: parseString(`${name}.secret`, secret),
    scopes: scopes === undefined ? undefined : parseList(`${name}.scopes`, scopes, parseString),
  };
}

function parseWallet(name: string, value: unknown) {
  const { address, scopes } = parseObject(name, value, ['address', 'scopes']);
  return {
    address: parseString(`${name}.address`, address),
    scopes: parseList(`${name}.scopes`, scopes, parseString),
  };
}

function parseOidcProvider(name: string, value: unknown): OidcProviderOptions {
  const fields = ['issuer', 'audience', 'jwks_url', 'claim', 'scopes'];
  const { issuer, audience, jwks_url, claim, scopes } = parseObject(name, value, fields);
  if (!isObject(scopes)) {
    throw new CommandError(
      `${name}.scopes must map values of the claim to scopes, such as {"ml-team": ["write"]}.`,
    );
  }
  return {
    issuer: parseString(`${name}.issuer`, issuer),
    audience: parseString(`${name}.audience`, audience),
    jwksUrl: jwks_url === undefined ? undefined : parseString(`${name}.jwks_url`, jwks_url),
    claim: parseString(`${name}.claim`, claim),
    scopes: Object.fromEntries(
      Object.entries(scopes).map(([key, granted]) => [
        key,
        parseList(`${name}.scopes[${quote(key)}]`, granted, parseString),
      ]),
    ),
  };
}

function readAuthFile(file: string): AuthOptions {
  const { value } = withFileName(file, () => parseYaml(decodeText(readFileBytes(file))));
  const { auth } = parseObject(file, value, ['auth']);
  const { required, api_secrets, oidc } = parseObject(`${file}: auth`, auth, [
    'required',
    'api_secrets',
    'oidc',
  ]);
  return {
    ...(required !== undefined && { required: parseBoolean(`${file}: auth.required`, required) }),
    ...(api_secrets !== undefined && {
      secrets: parseList(`${file}: auth.api_secrets`, api_secrets, parseSecret),
    }),
    ...(oidc !== undefined && { oidc: parseList(`${file}: auth.oidc`, oidc, parseOidcProvider) }),
  };
}

/** A misspelt name could leave a server open. Other programs have AUTH_ variables too, so only close matches are rejected. */
function rejectMisspeltVariables(names: string[]): void {
  for (const name of names) {
    if (VARIABLES.some((known) => known === name) || !/^(?:AUTH|EVALGUARD)_(?!.*PORT$)/.test(name)) continue;
    const hint = didYouMean(name, VARIABLES);
    if (hint) throw new CommandError(`${quote(name)} is not a known setting.${hint}`);
  }
}

/** A server's settings from the environment, overridden by a YAML file. An error names the invalid setting. */
export function serverSettings(
  environment: NodeJS.ProcessEnv,
  file?: string,
): ServerOptions & { auth: AuthOptions } {
  rejectMisspeltVariables(Object.keys(environment));
  const text = (name: Variable) => environment[name];
  const count = (name: Variable, min = 1) => parseInteger(name, text(name), min);
  const pair = (first: Variable, second: Variable) => {
    const [one, other] = [text(first), text(second)];
    if (one !== undefined && other !== undefined) return [one, other] as const;
    if (one === undefined && other === undefined) return undefined;
    throw new CommandError(`${first} and ${second} must be set together. Set both, or neither.`);
  };

  const service = pair('AUTH_SERVICE_URL', 'AUTH_SIGNING_KEY_PATH');
  const webhook = pair('EVALGUARD_WEBHOOK_URL', 'EVALGUARD_WEBHOOK_SECRET');
  const timeoutSeconds = count('AUTH_TIMEOUT_SECONDS');
  const secret = text('AUTH_API_SECRET');
  const singleSecret =
    secret === undefined ? undefined : [{ id: text('AUTH_API_SECRET_ID') ?? 'default', secret }];
  return {
    auth: {
      required: parseBoolean('AUTH_REQUIRED', text('AUTH_REQUIRED')),
      secrets:
        parseJsonList('AUTH_API_SECRETS_JSON', text('AUTH_API_SECRETS_JSON'), parseSecret) ?? singleSecret,
      service: service && { url: service[0], signingKeyPath: service[1], timeoutSeconds },
      oidc: parseJsonList('AUTH_OIDC_JSON', text('AUTH_OIDC_JSON'), parseOidcProvider),
      wallets: parseJsonList('AUTH_WALLETS_JSON', text('AUTH_WALLETS_JSON'), parseWallet),
      tokenLifetimeSeconds: count('AUTH_TOKEN_LIFETIME_SECONDS'),
      failureLimitPerMinute: count('AUTH_FAILURE_LIMIT_PER_MINUTE'),
      ...(file !== undefined && readAuthFile(file)),
    },
    webhook: webhook && { url: webhook[0], secret: webhook[1] },
    publicUrl: text('EVALGUARD_PUBLIC_URL'),
    corsOrigins: text('EVALGUARD_CORS_ORIGINS')
      ?.split(',')
      .map((origin) => origin.trim())
      .filter(Boolean),
    trustedProxies: count('EVALGUARD_TRUSTED_PROXIES', 0),
    publicRateLimitPerMinute: count('EVALGUARD_PUBLIC_RATE_LIMIT_PER_MINUTE'),
    clientTimeoutSeconds: count('EVALGUARD_CLIENT_TIMEOUT_SECONDS'),
    maxWorkers: count('EVALGUARD_MAX_WORKERS'),
    maxQueuedRequests: count('EVALGUARD_MAX_QUEUED_REQUESTS'),
    workerMemoryMb: count('EVALGUARD_WORKER_MEMORY_MB'),
  };
}

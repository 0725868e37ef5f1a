import { readBytes } from '../catalog/files';
import { didYouMean, quote } from '../core/text';
import { decodeText } from '../formats/decode';
import { inFile } from '../formats/error';
import { asFields, type Fields, isFields } from '../formats/values';
import { parseYaml } from '../formats/yaml';
import type { AuthOptions, ServerOptions } from '../server/options';
import { CommandError } from './failure';

// No message here quotes a value, since any may be a secret.

const VARIABLES = [
  'AUTH_REQUIRED',
  'AUTH_API_SECRETS_JSON',
  'AUTH_API_SECRET',
  'AUTH_API_SECRET_ID',
  'AUTH_SERVICE_URL',
  'AUTH_SIGNING_KEY_PATH',
  'AUTH_TIMEOUT_SECONDS',
  'AUTH_WALLETS_JSON',
  'AUTH_TOKEN_SECONDS',
  'EVALGUARD_PUBLIC_URL',
  'EVALGUARD_CORS_ORIGINS',
  'EVALGUARD_TRUSTED_PROXIES',
  'EVALGUARD_PUBLIC_RATE_LIMIT',
  'EVALGUARD_CLIENT_TIMEOUT_SECONDS',
  'EVALGUARD_WEBHOOK_URL',
  'EVALGUARD_WEBHOOK_SECRET',
] as const;

type Variable = (typeof VARIABLES)[number];

function fieldsOf(name: string, value: unknown, known: string[]): Fields {
  if (!isFields(value)) throw new CommandError(`${name} must be an object with ${known.join(', ')}.`);
  const stray = Object.keys(value).find((key) => !known.includes(key));
  if (stray === undefined) return value;
  throw new CommandError(
    `${name} has a field that is none of ${known.join(', ')}.${didYouMean(stray, known)}`,
  );
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new CommandError(`${name} must be given, as text in quotes.`);
}

function listOf<T>(name: string, value: unknown, read: (name: string, item: unknown) => T): T[] {
  if (Array.isArray(value)) return value.map((item, index) => read(`${name}[${index}]`, item));
  throw new CommandError(`${name} must be a list.`);
}

function secretOf(name: string, value: unknown) {
  const { id, secret, scopes } = fieldsOf(name, value, ['id', 'secret', 'scopes']);
  return {
    id: textOf(`${name}.id`, id),
    secret: textOf(`${name}.secret`, secret),
    scopes: scopes === undefined ? undefined : listOf(`${name}.scopes`, scopes, textOf),
  };
}

function walletOf(name: string, value: unknown) {
  const { address, scopes } = fieldsOf(name, value, ['address', 'scopes']);
  return { address: textOf(`${name}.address`, address), scopes: listOf(`${name}.scopes`, scopes, textOf) };
}

function flagOf(name: string, value: unknown): boolean | undefined {
  if (value === undefined) return undefined;
  if (/^(?:true|1|yes|false|0|no)$/i.test(String(value))) return /^[t1y]/i.test(String(value));
  throw new CommandError(`${name} must be true, 1, yes, false, 0 or no.`);
}

function authInFile(file: string): AuthOptions {
  const { value } = inFile(file, () => parseYaml(decodeText(readBytes(file))));
  const { auth } = fieldsOf(file, value, ['auth']);
  const { required, api_secrets } = fieldsOf(`${file}: auth`, asFields(auth), ['required', 'api_secrets']);
  return {
    ...(required !== undefined && { required: flagOf(`${file}: auth.required`, required) }),
    ...(api_secrets !== undefined && { secrets: listOf(`${file}: auth.api_secrets`, api_secrets, secretOf) }),
  };
}

/** A server's settings from the environment, overridden by a YAML file. A mistaken one is refused by name. */
export function serverSettings(
  environment: NodeJS.ProcessEnv,
  file?: string,
): ServerOptions & { auth: AuthOptions } {
  // A misspelt name could leave a server open. Other programs have AUTH_ variables too, so only near misses count.
  for (const name of Object.keys(environment)) {
    const hint =
      VARIABLES.some((known) => known === name) || !/^(?:AUTH|EVALGUARD)_(?!.*PORT$)/.test(name)
        ? ''
        : didYouMean(name, VARIABLES);
    if (hint) throw new CommandError(`${quote(name)} is no setting.${hint}`);
  }
  const text = (name: Variable) => environment[name];
  const count = (name: Variable, least = 1) => {
    const given = text(name);
    if (given === undefined) return undefined;
    if (/^\d{1,6}$/.test(given) && Number(given) >= least) return Number(given);
    throw new CommandError(`${name} must be a whole number from ${least} to 999999.`);
  };
  const jsonList = <T>(name: Variable, read: (name: string, item: unknown) => T) => {
    const given = text(name);
    if (given === undefined) return undefined;
    let value: unknown;
    try {
      value = JSON.parse(given);
    } catch {
      throw new CommandError(`${name} must be a JSON list.`);
    }
    return listOf(name, value, read);
  };

  const [url, signingKeyPath, secret] = [
    text('AUTH_SERVICE_URL'),
    text('AUTH_SIGNING_KEY_PATH'),
    text('AUTH_API_SECRET'),
  ];
  if ((url === undefined) !== (signingKeyPath === undefined)) {
    throw new CommandError('AUTH_SERVICE_URL and AUTH_SIGNING_KEY_PATH go together. Set both, or neither.');
  }
  const [webhookUrl, webhookSecret] = [text('EVALGUARD_WEBHOOK_URL'), text('EVALGUARD_WEBHOOK_SECRET')];
  if ((webhookUrl === undefined) !== (webhookSecret === undefined)) {
    throw new CommandError(
      'EVALGUARD_WEBHOOK_URL and EVALGUARD_WEBHOOK_SECRET go together. Set both, or neither.',
    );
  }
  const timeoutSeconds = count('AUTH_TIMEOUT_SECONDS');
  const lone = secret === undefined ? undefined : [{ id: text('AUTH_API_SECRET_ID') ?? 'default', secret }];
  return {
    auth: {
      required: flagOf('AUTH_REQUIRED', text('AUTH_REQUIRED')),
      secrets: jsonList('AUTH_API_SECRETS_JSON', secretOf) ?? lone,
      service:
        url !== undefined && signingKeyPath !== undefined
          ? { url, signingKeyPath, timeoutSeconds }
          : undefined,
      wallets: jsonList('AUTH_WALLETS_JSON', walletOf),
      tokenSeconds: count('AUTH_TOKEN_SECONDS'),
      ...(file !== undefined && authInFile(file)),
    },
    webhook:
      webhookUrl !== undefined && webhookSecret !== undefined
        ? { url: webhookUrl, secret: webhookSecret }
        : undefined,
    publicUrl: text('EVALGUARD_PUBLIC_URL'),
    corsOrigins: text('EVALGUARD_CORS_ORIGINS')
      ?.split(',')
      .map((origin) => origin.trim())
      .filter(Boolean),
    trustedProxies: count('EVALGUARD_TRUSTED_PROXIES', 0),
    publicRateLimit: count('EVALGUARD_PUBLIC_RATE_LIMIT'),
    clientTimeoutSeconds: count('EVALGUARD_CLIENT_TIMEOUT_SECONDS'),
  };
}

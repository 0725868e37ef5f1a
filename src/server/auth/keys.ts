import { randomInt, randomUUID } from 'node:crypto';
import type { ApiKey, ApiKeyInput, NewApiKey } from '../../../api-models/typescript/axios/models';
import { quote } from '../../shared/text';
import { addKey, countRequest, findKey, markKeyUsed } from '../../store/auth/keys';
import { now } from '../../store/db/queries';
import type { Database } from '../../store/db/tables';
import { invalid } from '../handlers/handler';
import { allows, isRange } from './addresses';
import { type Caller, grants } from './caller';
import { rateLimited, unauthorized } from './refusals';

/** The `service_id` of the keys that open this server. */
export const OWN_SERVICE = 'evalguard';
const PREFIXES: Record<string, string> = { production: 'eg_live_', test: 'eg_test_', development: 'eg_dev_' };
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const KEY_LENGTH = 32;
const HOUR_MS = 60 * 60 * 1000;
const DAY_MS = 24 * HOUR_MS;

/** Makes a key and stores its record. The key itself is only in the result. */
export async function issueKey(db: Database, settings: ApiKeyInput, userId: string): Promise<NewApiKey> {
  const { environment = 'production', expires_in_days: days, allowed_ips = null } = settings;
  const problems = (allowed_ips ?? []).flatMap((text, index) => {
    const message = `must be an address or a CIDR range such as 192.0.2.0/24, not ${quote(text)}.`;
    return isRange(text) ? [] : [{ path: ['allowed_ips', index], message }];
  });
  if (problems.length) throw invalid('body is', problems);

  const secret = Array.from({ length: KEY_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  const prefix = PREFIXES[environment];
  const api_key = `${prefix}${secret}`;
  const created_at = now();
  const key_info = {
    key_id: randomUUID(),
    name: settings.name,
    key_prefix: `${prefix}${secret.slice(0, 3)}***`,
    user_id: userId,
    service_id: settings.service_id ?? OWN_SERVICE,
    scopes: settings.scopes ?? ['read'],
    environment,
    is_active: true,
    rate_limit_per_hour: settings.rate_limit_per_hour ?? 1000,
    monthly_prediction_limit: settings.monthly_prediction_limit ?? null,
    billing_plan: settings.billing_plan ?? 'free',
    allowed_ips,
    created_at,
    expires_at: days ? new Date(Date.parse(created_at) + days * DAY_MS).toISOString() : null,
    last_used_at: null,
  };
  await addKey(db, api_key, key_info);
  return { api_key, key_info };
}

/** The lifetime that a key was made with, in days. */
export const lifetimeOf = ({ created_at, expires_at }: ApiKey) =>
  expires_at ? (Date.parse(expires_at) - Date.parse(created_at)) / DAY_MS : null;

/** Why a key is no good for a use, or nothing where it is. */
export function faultOfKey(
  { is_active, expires_at, service_id, scopes, allowed_ips }: ApiKey,
  { service, scope, address }: { service?: string; scope?: string; address?: string },
): string | undefined {
  if (!is_active) return 'The API key is revoked. Ask for a new one.';
  if (expires_at && Date.parse(expires_at) <= Date.now())
    return `The API key expired at ${expires_at}. Ask for a new one.`;
  if (service !== undefined && service !== service_id)
    return `The API key is for the service ${quote(service_id)}, not ${quote(service)}.`;
  if (scope !== undefined && !grants(scopes, scope)) return `The API key lacks the scope ${quote(scope)}.`;
  if (allowed_ips?.length && !allows(allowed_ips, address))
    return `The API key may not be used from ${address ? `the address ${quote(address)}` : 'an unknown address'}.`;
  return undefined;
}

/** Counts a request against a key's hour. The headers say what is left. */
async function spendRequest(
  db: Database,
  subject: string,
  limit: number,
): Promise<Pick<Caller, 'headers' | 'refusal'>> {
  const nextHour = new Date((Math.floor(Date.now() / HOUR_MS) + 1) * HOUR_MS);
  const { count, ends_at } = await countRequest(db, subject, nextHour.toISOString());
  const reset = Date.parse(ends_at) / 1000;
  const headers = {
    'X-RateLimit-Limit': String(limit),
    'X-RateLimit-Remaining': String(Math.max(0, limit - count)),
    'X-RateLimit-Reset': String(reset),
  };
  if (count <= limit) return { headers };
  const message = `The API key has made its ${limit} requests for this hour. Try again at ${ends_at}.`;
  return { headers, refusal: rateLimited(message, Math.max(1, Math.ceil(reset - Date.now() / 1000))) };
}

/**
 * Whoever a stored key stands for, or nothing where the text is no stored key. Nothing is cached, so a
 * revocation holds at once on every replica. A key that is no good here, or past its limit, has a `refusal`.
 */
export async function callerOfKey(
  db: Database,
  key: string,
  address: string | undefined,
): Promise<Caller | undefined> {
  const record = key.startsWith('eg_') ? await findKey(db, key) : undefined;
  if (!record) return undefined;
  const id = `key:${record.key_id}`;
  const fault = faultOfKey(record, { service: OWN_SERVICE, address });
  if (fault) return { id, scopes: [], refusal: unauthorized(fault) };
  const { headers, refusal } = await spendRequest(db, id, record.rate_limit_per_hour);
  if (refusal) return { id, scopes: [], headers, refusal };
  await markKeyUsed(db, record.key_id);
  return { id, scopes: record.scopes, headers };
}

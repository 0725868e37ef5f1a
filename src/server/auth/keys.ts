import { randomInt, randomUUID } from 'node:crypto';
import type { ApiKey, ApiKeyInput, NewApiKey } from '../../../api-models/typescript/axios/models';
import { invalidInput } from '../../shared/errors';
import { quote } from '../../shared/text';
import { addKey, countRequest, findKey, markKeyUsed } from '../../store/auth/keys';
import { now } from '../../store/db/queries';
import type { Database } from '../../store/db/tables';
import { isAddressAllowed, isAddressRange } from './addresses';
import { type Caller, hasScope } from './caller';
import { rateLimited, unauthorized } from './errors';

/** The `service_id` of the keys that this server accepts. */
export const SERVICE_ID = 'evalguard';
const PREFIXES: Record<string, string> = { production: 'eg_live_', test: 'eg_test_', development: 'eg_dev_' };
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const KEY_LENGTH = 32;
const HOUR_MS = 60 * 60 * 1000;
const DAY_MS = 24 * HOUR_MS;

/** Generates a key and stores its record. The secret key appears only in the return value. */
export async function issueKey(db: Database, settings: ApiKeyInput, userId: string): Promise<NewApiKey> {
  const { environment = 'production', expires_in_days: days, allowed_ips = null } = settings;
  const problems = (allowed_ips ?? []).flatMap((text, index) => {
    const message = `must be an address or a CIDR range such as 192.0.2.0/24, not ${quote(text)}.`;
    return isAddressRange(text) ? [] : [{ path: ['allowed_ips', index], message }];
  });
  if (problems.length) throw invalidInput('body', problems);

  const secret = Array.from({ length: KEY_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  const prefix = PREFIXES[environment];
  const api_key = `${prefix}${secret}`;
  const created_at = now();
  const key_info = {
    key_id: randomUUID(),
    name: settings.name,
    key_prefix: `${prefix}${secret.slice(0, 3)}***`,
    user_id: userId,
    service_id: settings.service_id ?? SERVICE_ID,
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

/** Returns a key's original lifetime in days, or null if it does not expire. */
export const keyLifetimeDays = ({ created_at, expires_at }: ApiKey) =>
  expires_at ? (Date.parse(expires_at) - Date.parse(created_at)) / DAY_MS : null;

/** Returns the reason to reject a key for this use, or undefined if the key is valid. */
export function keyRejectionReason(
  { is_active, expires_at, service_id, scopes, allowed_ips }: ApiKey,
  { service, scope, address }: { service?: string; scope?: string; address?: string },
): string | undefined {
  if (!is_active) return 'The API key is revoked. Request a new one.';
  if (expires_at && Date.parse(expires_at) <= Date.now())
    return `The API key expired at ${expires_at}. Request a new one.`;
  if (service !== undefined && service !== service_id)
    return `The API key is for the service ${quote(service_id)}, not ${quote(service)}.`;
  if (scope !== undefined && !hasScope(scopes, scope)) return `The API key lacks the scope ${quote(scope)}.`;
  if (allowed_ips?.length && !isAddressAllowed(allowed_ips, address))
    return `The API key cannot be used from ${address ? `the address ${quote(address)}` : 'an unknown address'}.`;
  return undefined;
}

/** Counts a request against a key's hourly limit. The returned headers report the remaining quota. */
async function applyRateLimit(
  db: Database,
  subject: string,
  limit: number,
): Promise<Pick<Caller, 'headers' | 'error'>> {
  const nextHour = new Date((Math.floor(Date.now() / HOUR_MS) + 1) * HOUR_MS);
  const { count, ends_at } = await countRequest(db, subject, nextHour.toISOString());
  const reset = Date.parse(ends_at) / 1000;
  const headers = {
    'X-RateLimit-Limit': String(limit),
    'X-RateLimit-Remaining': String(Math.max(0, limit - count)),
    'X-RateLimit-Reset': String(reset),
  };
  if (count <= limit) return { headers };
  const message = `The API key has reached its limit of ${limit} requests per hour. Try again at ${ends_at}.`;
  return { headers, error: rateLimited(message, Math.max(1, Math.ceil(reset - Date.now() / 1000))) };
}

/**
 * Returns the caller for an API key, or undefined if the key is unknown. Nothing is cached, so revocation
 * takes effect immediately on every replica. For an invalid or rate-limited key, the caller has an `error`.
 */
export async function authenticateKey(
  db: Database,
  key: string,
  address: string | undefined,
): Promise<Caller | undefined> {
  const record = key.startsWith('eg_') ? await findKey(db, key) : undefined;
  if (!record) return undefined;
  const id = `key:${record.key_id}`;
  const reason = keyRejectionReason(record, { service: SERVICE_ID, address });
  if (reason) return { id, scopes: [], error: unauthorized(reason) };
  const { headers, error } = await applyRateLimit(db, id, record.rate_limit_per_hour);
  if (error) return { id, scopes: [], headers, error };
  await markKeyUsed(db, record.key_id);
  return { id, name: record.name, scopes: record.scopes, headers };
}

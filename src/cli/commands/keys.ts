import type { NewApiKey } from '../../../api-models/typescript/axios/models';
import { keyListText, newKeyText } from '../../render/keys';
import { printable } from '../../render/terminal';
import { SCOPES } from '../../server/auth/caller';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { withClient } from '../inputs/client';
import type { SourceOptions } from '../options';
import { paint, print, printJson, printToStderr, warn } from '../output/index';

type KeyOptions = SourceOptions & { json?: boolean };

interface CreateOptions extends KeyOptions {
  name: string;
  scopes?: string[];
  serviceId?: string;
  environment?: string;
  expiresInDays?: number;
  rateLimitPerHour?: number;
  allowedIps?: string[];
}

/** Standard output contains only the key, so that a script can capture it. */
function printKey(created: NewApiKey, { json }: KeyOptions): void {
  if (json) printJson(created);
  else {
    print(printable(created.api_key));
    printToStderr(newKeyText(created.key_info));
  }
}

export async function create(options: CreateOptions): Promise<void> {
  // An unset shell variable must not create a key that works from anywhere.
  if (options.allowedIps?.length === 0)
    throw new CommandError(
      '--allowed-ips has no address. Pass one, or omit the option to allow all addresses.',
    );
  // Only this service's scopes can be checked.
  const ownScopes = (options.serviceId ?? 'evalguard') === 'evalguard' ? (options.scopes ?? []) : [];
  for (const scope of ownScopes.filter((scope) => !SCOPES.includes(scope))) {
    warn(`The scope ${quote(scope)} grants nothing here. The scopes are read, write and admin.`);
  }
  const settings = {
    name: options.name,
    scopes: options.scopes,
    service_id: options.serviceId,
    environment: options.environment,
    expires_in_days: options.expiresInDays,
    rate_limit_per_hour: options.rateLimitPerHour,
    allowed_ips: options.allowedIps,
  };
  printKey(await withClient(options, (eg) => eg.keys.create(settings), { create: true }), options);
}

export async function list(options: KeyOptions & { activeOnly?: boolean }): Promise<void> {
  const keys = await withClient(
    options,
    (eg) => eg.keys.list({ active_only: options.activeOnly }).toArray(),
    { readOnly: true },
  );
  if (options.json) printJson({ keys });
  else print(keyListText(keys, Date.now(), paint));
}

export async function revoke(id: string, options: KeyOptions): Promise<void> {
  const body = await withClient(options, (eg) => eg.keys.revoke(id));
  if (options.json) printJson(body);
  else print(printable(body.message));
}

export async function rotate(id: string, options: KeyOptions): Promise<void> {
  printKey(await withClient(options, (eg) => eg.keys.rotate(id)), options);
}

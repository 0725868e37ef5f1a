import type { ApiKey } from '../../api-models/typescript/axios/models';
import { type Colours, printable, table } from './terminal';

function keyState({ is_active, expires_at }: ApiKey, now: number): string {
  if (!is_active) return 'revoked';
  return expires_at && Date.parse(expires_at) <= now ? 'expired' : 'active';
}

const formatScopes = ({ scopes }: ApiKey) => scopes.join(',') || 'none';

/** The message shown after an API key is created. */
export const newKeyText = (key: ApiKey) =>
  `${printable(`Created the key ${key.key_id} (name: ${key.name}; scopes: ${formatScopes(key)}; expires: ${key.expires_at ?? 'never'}).`)}\nSave the key now. It cannot be shown again.`;

/** Renders API keys for the terminal, with their state at the time `now`. */
export function keyListText(keys: readonly ApiKey[], now: number, paint: Colours): string {
  if (!keys.length) return 'No keys.';
  return table(
    keys,
    [
      { title: 'ID', cell: ({ key_id }) => key_id },
      { title: 'NAME', cell: ({ name }) => name },
      { title: 'KEY', cell: ({ key_prefix }) => key_prefix },
      { title: 'SERVICE', cell: ({ service_id }) => service_id },
      { title: 'SCOPES', cell: formatScopes },
      { title: 'STATE', cell: (key) => keyState(key, now) },
      { title: 'EXPIRES', cell: ({ expires_at }) => expires_at ?? '' },
      { title: 'LAST USED', cell: ({ last_used_at }) => last_used_at ?? '' },
    ],
    paint,
  );
}

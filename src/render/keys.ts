import type { ApiKey } from '../../api-models/typescript/axios/models';
import { type Colours, printable, table } from './terminal';

function stateOf({ is_active, expires_at }: ApiKey, now: number): string {
  if (!is_active) return 'revoked';
  return expires_at && Date.parse(expires_at) <= now ? 'expired' : 'active';
}

const scopesOf = ({ scopes }: ApiKey) => scopes.join(',') || 'none';

/** What to tell whoever has just made a key. */
export const newKeyText = (key: ApiKey) =>
  `${printable(`Made the key ${key.key_id} (name: ${key.name}; scopes: ${scopesOf(key)}; expires: ${key.expires_at ?? 'never'}).`)}\nKeep it now: it cannot be shown again.`;

/** The records of keys for a terminal, as they stand at the time `now`. */
export function keyListText(keys: readonly ApiKey[], now: number, paint: Colours): string {
  if (!keys.length) return 'No keys.';
  return table(
    keys,
    [
      { title: 'ID', cell: ({ key_id }) => key_id },
      { title: 'NAME', cell: ({ name }) => name },
      { title: 'KEY', cell: ({ key_prefix }) => key_prefix },
      { title: 'SERVICE', cell: ({ service_id }) => service_id },
      { title: 'SCOPES', cell: scopesOf },
      { title: 'STATE', cell: (key) => stateOf(key, now) },
      { title: 'EXPIRES', cell: ({ expires_at }) => expires_at ?? '' },
      { title: 'LAST USED', cell: ({ last_used_at }) => last_used_at ?? '' },
    ],
    paint,
  );
}

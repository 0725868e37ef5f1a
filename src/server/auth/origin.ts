import { isIP } from 'node:net';
import { quote } from '../../shared/text';
import { HttpError } from '../http/errors';
import type { AuthSettings } from './settings';

export const isLoopback = (host: string) => /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

/** The refusal for a request that a foreign web page may have caused, which matters where nothing else guards. */
export function foreignRequest(
  { url, method, headers }: Request,
  { publicUrl, allowAnonymous }: AuthSettings,
  corsOrigins: readonly string[],
): HttpError | undefined {
  const { hostname, origin: own } = new URL(url);
  // A page can make its own name lead here, but not an address.
  const isAddress = isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
  if (!isLoopback(hostname) && hostname !== publicUrl?.hostname && !(allowAnonymous && isAddress)) {
    return new HttpError(
      403,
      'foreign_host',
      `With authentication off, the host ${quote(hostname)} is refused. Name it in EVALGUARD_PUBLIC_URL.`,
    );
  }
  if (method === 'GET' || method === 'HEAD' || method === 'OPTIONS') return undefined;
  const origin = headers.get('origin');
  const isCrossSite = origin
    ? ![own, publicUrl?.origin, ...corsOrigins].includes(origin)
    : headers.get('sec-fetch-site') === 'cross-site';
  return isCrossSite
    ? new HttpError(
        403,
        'cross_site',
        'With authentication off, a page from another origin may not write. List it in EVALGUARD_CORS_ORIGINS.',
      )
    : undefined;
}

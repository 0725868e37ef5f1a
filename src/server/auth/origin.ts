import { isIP } from 'node:net';
import { quote } from '../../shared/text';
import { HttpError } from '../http/errors';
import { isLoopback } from './addresses';
import type { AuthSettings } from './settings';

/**
 * Returns an error for a request that another site's page may have sent (DNS rebinding or CSRF). This check
 * protects a server that has authentication off.
 */
export function checkRequestOrigin(
  { url, method, headers }: Request,
  { publicUrl, allowAnonymous }: AuthSettings,
  corsOrigins: readonly string[],
): HttpError | undefined {
  const { hostname, origin: serverOrigin } = new URL(url);
  // DNS rebinding needs a host name, so an IP address is safe.
  const isAddress = isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
  if (!isLoopback(hostname) && hostname !== publicUrl?.hostname && !(allowAnonymous && isAddress)) {
    return new HttpError(
      403,
      'foreign_host',
      `With authentication off, the host ${quote(hostname)} is not allowed. Set it in EVALGUARD_PUBLIC_URL.`,
    );
  }
  if (method === 'GET' || method === 'HEAD' || method === 'OPTIONS') return undefined;
  const origin = headers.get('origin');
  const isCrossSite = origin
    ? ![serverOrigin, publicUrl?.origin, ...corsOrigins].includes(origin)
    : headers.get('sec-fetch-site') === 'cross-site';
  return isCrossSite
    ? new HttpError(
        403,
        'cross_site',
        'With authentication off, cross-origin writes are not allowed. Add the origin to EVALGUARD_CORS_ORIGINS.',
      )
    : undefined;
}

import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export const isLoopback = (host: string) => /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

/** Parses an address into IPv6 form, so that `a.b.c.d` and `::ffff:a.b.c.d` are equal. */
function parseAddress(text: string): ipaddr.IPv6 | undefined {
  // ipaddr.js alone would read `10.1` as 10.0.0.1, and `010.0.0.1` as octal.
  if (!isIP(text) || !ipaddr.isValid(text)) return undefined;
  const address = ipaddr.parse(text);
  return address instanceof ipaddr.IPv4 ? address.toIPv4MappedAddress() : address;
}

function parseRange(text: string): [ipaddr.IPv6, number] | undefined {
  const [, start = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const address = parseAddress(start);
  const length = bits === undefined ? 128 : Number(bits) + (isIP(start) === 4 ? 96 : 0);
  return address && length <= 128 ? [address, length] : undefined;
}

/** Whether the text is an IP address or a CIDR range. */
export const isAddressRange = (text: string) => parseRange(text) !== undefined;

/** Whether any range contains the address. A missing or malformed address never matches. */
export function isAddressAllowed(ranges: string[], from = ''): boolean {
  const address = parseAddress(from);
  return ranges.map(parseRange).some(
    // An IPv6 range such as `::/0` must not match IPv4 addresses.
    (range) =>
      range && address?.match(range) && address.isIPv4MappedAddress() === range[0].isIPv4MappedAddress(),
  );
}

/**
 * Names what one client controls: an IPv4 address, or an IPv6 /64. Missing and malformed addresses share one
 * name.
 */
export function networkOf(from = ''): string {
  const address = parseAddress(from);
  return address?.parts.slice(0, address.isIPv4MappedAddress() ? 8 : 4).join(':') ?? '';
}

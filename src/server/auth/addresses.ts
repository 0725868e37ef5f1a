import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** An address in IPv6 form, so that `a.b.c.d` and `::ffff:a.b.c.d` are one. */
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

/** Whether text is an address or a CIDR range. */
export const isRange = (text: string) => parseRange(text) !== undefined;

/** Whether one of the ranges holds an address. None holds an unknown or malformed one. */
export function allows(ranges: string[], from = ''): boolean {
  const address = parseAddress(from);
  return ranges.map(parseRange).some(
    // An IPv6 range such as `::/0` lets in no IPv4 address.
    (range) =>
      range && address?.match(range) && address.isIPv4MappedAddress() === range[0].isIPv4MappedAddress(),
  );
}

// Import this module dynamically: only a server that signs wallets in should pay to load viem.
import { parseSiweMessage } from 'viem/siwe';
import { getAddress, isHex, recoverMessageAddress } from 'viem/utils';
import { RequestError } from '../../shared/errors';
import { unauthorized } from './refusals';

const CHAIN_ID = 1;
/** How far ahead of this server's clock the one that dated a message may run. */
const CLOCK_SKEW_MS = 60_000;

/** An address in EIP-55 letter case. */
export const checksummed = (wallet: string): string => getAddress(wallet);

/** An EIP-4361 message. viem's writer refuses a host with no dot, such as a container's name. */
export const writeChallenge = (site: URL, wallet: string, nonce: string, expires: Date) =>
  [
    `${site.host} wants you to sign in with your Ethereum account:`,
    checksummed(wallet),
    '',
    'Log in to EvalGuard',
    '',
    `URI: ${site.origin}`,
    'Version: 1',
    `Chain ID: ${CHAIN_ID}`,
    `Nonce: ${nonce}`,
    `Issued At: ${new Date().toISOString()}`,
    `Expiration Time: ${expires.toISOString()}`,
  ].join('\n');

const malformed = (reason: string) =>
  new RequestError(
    'invalid_request',
    `The message is not EIP-4361: ${reason}. Send the challenge unchanged.`,
  );

const isUri = (text: string) => /^[!-~]+$/.test(text) && URL.canParse(text);

/** viem's parser gives what it finds, so whatever the standard requires is checked here. */
function parse(message: string) {
  if (message.includes('\r')) throw malformed('its lines must end in LF, not CRLF');
  const fields = parseSiweMessage(message);
  const { domain, address, uri, nonce, issuedAt, expirationTime, notBefore, resources = [] } = fields;
  const lacksBlankLine = fields.statement === undefined && !message.includes('\n\n\nURI: ');
  if (!domain || !address || !uri || !nonce || !issuedAt || lacksBlankLine) {
    throw malformed('a line is missing, extra or out of place');
  }
  if (address !== checksummed(address)) throw malformed('its address must be in EIP-55 letter case');
  if (fields.version !== '1') throw malformed('its version must be 1');
  if (nonce.length < 8) throw malformed('its nonce must have 8 or more letters and digits');
  if (![uri, ...resources].every(isUri)) throw malformed('its URIs must be absolute');
  if ([issuedAt, expirationTime, notBefore].some((time) => Number.isNaN(time?.getTime()))) {
    throw malformed('its times must be RFC 3339');
  }
  return { ...fields, domain, address, uri, nonce, issuedAt };
}

/** Nothing is recovered from a signature that is not on the curve. */
const signerOf = async (message: string, signature: string) =>
  isHex(signature) ? recoverMessageAddress({ message, signature }).catch(() => undefined) : undefined;

/** Checks, offline, everything about a signed message but its nonce. */
export async function verifyMessage(site: URL, message: string, signature: string) {
  const { scheme, domain, address, uri, chainId, nonce, issuedAt, expirationTime, notBefore } =
    parse(message);
  const isOurs =
    domain.toLowerCase() === site.host &&
    (!scheme || `${scheme.toLowerCase()}:` === site.protocol) &&
    new URL(uri).origin === site.origin;
  if (!isOurs)
    throw unauthorized(`The message is for another site. Its domain and URI must name ${site.origin}.`);
  if (chainId !== CHAIN_ID) throw unauthorized(`The message's chain ID must be ${CHAIN_ID}.`);
  const now = Date.now();
  if (expirationTime && expirationTime.getTime() <= now) {
    throw unauthorized('The message has expired. Ask for a new challenge.');
  }
  if (issuedAt.getTime() > now + CLOCK_SKEW_MS || (notBefore && notBefore.getTime() > now)) {
    throw unauthorized('The message is not valid yet. Check its times and your clock.');
  }
  if ((await signerOf(message, signature)) !== address) {
    throw unauthorized(
      "The signature is not this wallet's, or is of another text. Contract wallets cannot sign in.",
    );
  }
  return { address, nonce };
}

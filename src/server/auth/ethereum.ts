// Import this module dynamically, so that only servers with wallet sign-in load viem.
import { parseSiweMessage } from 'viem/siwe';
import { getAddress, isHex, recoverMessageAddress } from 'viem/utils';
import { RequestError } from '../../shared/errors';
import { unauthorized } from './errors';

const CHAIN_ID = 1;
/** How far in the future a message's `Issued At` time may be. */
const CLOCK_SKEW_MS = 60_000;

/** Returns the address with its EIP-55 checksum casing. */
export const toChecksumAddress = (wallet: string): string => getAddress(wallet);

/** Builds an EIP-4361 message. viem's builder rejects hosts without a dot, such as container names. */
export const buildChallenge = (site: URL, wallet: string, nonce: string, expires: Date) =>
  [
    // Without a scheme, a wallet assumes https.
    `${site.protocol === 'https:' ? site.host : site.origin} wants you to sign in with your Ethereum account:`,
    toChecksumAddress(wallet),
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

const invalidMessage = (reason: string) =>
  new RequestError('invalid_request', `Invalid EIP-4361 message: ${reason}. Send the challenge unchanged.`);

const isUri = (text: string) => /^[!-~]+$/.test(text) && URL.canParse(text);

/** viem's parser does not validate, so the standard's requirements are checked here. */
function parseMessage(message: string) {
  if (message.includes('\r')) throw invalidMessage('lines must end in LF, not CRLF');
  const fields = parseSiweMessage(message);
  const { domain, address, uri, nonce, issuedAt, expirationTime, notBefore, resources = [] } = fields;
  const lacksBlankLine = fields.statement === undefined && !message.includes('\n\n\nURI: ');
  if (!domain || !address || !uri || !nonce || !issuedAt || lacksBlankLine) {
    throw invalidMessage('a line is missing, extra or out of place');
  }
  if (address !== toChecksumAddress(address))
    throw invalidMessage('the address must use EIP-55 checksum casing');
  if (fields.version !== '1') throw invalidMessage('the version must be 1');
  if (nonce.length < 8) throw invalidMessage('the nonce must have at least 8 letters and digits');
  if (![uri, ...resources].every(isUri)) throw invalidMessage('the URIs must be absolute');
  if ([issuedAt, expirationTime, notBefore].some((time) => Number.isNaN(time?.getTime()))) {
    throw invalidMessage('timestamps must be in RFC 3339 format');
  }
  return { ...fields, domain, address, uri, nonce, issuedAt };
}

/** Returns undefined for an invalid signature, such as one that is not on the curve. */
const recoverSigner = async (message: string, signature: string) =>
  isHex(signature) ? recoverMessageAddress({ message, signature }).catch(() => undefined) : undefined;

/** Verifies a signed message offline. The caller must check the nonce. */
export async function verifyMessage(site: URL, message: string, signature: string) {
  const { scheme, domain, address, uri, chainId, nonce, issuedAt, expirationTime, notBefore } =
    parseMessage(message);
  const matchesSite =
    domain.toLowerCase() === site.host &&
    (!scheme || `${scheme.toLowerCase()}:` === site.protocol) &&
    new URL(uri).origin === site.origin;
  if (!matchesSite)
    throw unauthorized(`The message is for another site. Its domain and URI must match ${site.origin}.`);
  if (chainId !== CHAIN_ID) throw unauthorized(`The message's chain ID must be ${CHAIN_ID}.`);
  const now = Date.now();
  if (expirationTime && expirationTime.getTime() <= now) {
    throw unauthorized('The message has expired. Request a new challenge.');
  }
  if (issuedAt.getTime() > now + CLOCK_SKEW_MS || (notBefore && notBefore.getTime() > now)) {
    throw unauthorized('The message is not valid yet. Check its timestamps and your clock.');
  }
  if ((await recoverSigner(message, signature)) !== address) {
    throw unauthorized(
      'The signature does not match this wallet and message. Contract wallets cannot sign in.',
    );
  }
  return { address, nonce };
}

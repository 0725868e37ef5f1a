import { SignJWT } from 'jose/jwt/sign';
import { asString, valueAt } from '../../shared/values';
import { HttpError } from '../http/errors';
import type { Caller } from './caller';
import { unauthorized } from './errors';
import type { AuthService } from './settings';

const MAX_FORWARDED_BODY_BYTES = 1024 * 1024;
const MAX_RESPONSE_BYTES = 64 * 1024;
const MAX_EXCERPT_LENGTH = 500;

const PRIVATE_HEADER =
  /^(?:(?:proxy-)?authorization|cookie|host|x-api-key|x-real-ip|x-forwarded-.*|x-sayna-.*)$/;

/** Reads at most `limit` bytes of a body as text. */
async function readBodyPrefix({ body }: Body, limit: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= limit) break;
  }
  // Do not await this: cancelling a cloned request's body resolves only when the original ends.
  body?.cancel().catch(() => {});
  return Buffer.concat(chunks).toString('utf8', 0, limit);
}

function parseJsonOrEmpty(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

async function signAuthRequest(
  { key, algorithm }: AuthService,
  token: string,
  request: Request,
): Promise<string> {
  const auth_data = {
    token,
    request_body: await readBodyPrefix(request.clone(), MAX_FORWARDED_BODY_BYTES).then(
      parseJsonOrEmpty,
      () => ({}),
    ),
    request_headers: Object.fromEntries([...request.headers].filter(([name]) => !PRIVATE_HEADER.test(name))),
    request_path: new URL(request.url).pathname,
    request_method: request.method,
  };
  const now = Math.floor(Date.now() / 1000);
  try {
    return await new SignJWT({ sub: 'sayna-auth', iat: now, exp: now + 300, auth_data })
      .setProtectedHeader({ typ: 'JWT', alg: algorithm })
      .sign(key);
  } catch {
    throw new HttpError(500, 'jwt_signing_error', 'Failed to sign the JWT for the auth service.');
  }
}

function redactedExcerpt(reply: string, token: string): string {
  // The service may echo the request, and the JWT contains the token unencrypted.
  const characters = [...reply.replaceAll(token, '***').replace(/eyJ[\w.-]*/g, '***')];
  return (
    characters.slice(0, MAX_EXCERPT_LENGTH).join('') +
    (characters.length > MAX_EXCERPT_LENGTH ? '... (truncated)' : '')
  );
}

/** Validates a token with the auth service, without retries, caching or redirects. */
export async function authenticateWithService(
  service: AuthService,
  token: string,
  request: Request,
): Promise<Caller> {
  const jwt = await signAuthRequest(service, token, request);
  let status: number;
  let reply: string;
  try {
    const response = await fetch(service.url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/jwt' },
      body: jwt,
      redirect: 'manual',
      signal: AbortSignal.timeout(service.timeoutMs),
    });
    status = response.status;
    reply = await readBodyPrefix(response, MAX_RESPONSE_BYTES);
  } catch {
    throw new HttpError(
      503,
      'auth_service_unavailable',
      'The auth service did not respond. Try again shortly.',
    );
  }

  if (status === 401)
    throw unauthorized(`The auth service rejected the token: ${redactedExcerpt(reply, token)}`);
  if (status !== 200) {
    const message = `The auth service returned ${status}: ${redactedExcerpt(reply, token)}`;
    throw new HttpError(status >= 400 && status < 500 ? 401 : 502, 'auth_service_error', message);
  }
  const result = parseJsonOrEmpty(reply);
  const scopes = valueAt(result, 'scopes') ?? ['write'];
  // Falling back to `write` here could grant more than the service intended.
  if (!Array.isArray(scopes) || Buffer.byteLength(reply) >= MAX_RESPONSE_BYTES) {
    throw new HttpError(
      502,
      'auth_service_error',
      "The auth service's response is too large, or its `scopes` field is not an array.",
    );
  }
  return { id: asString(valueAt(result, 'id')), scopes: scopes.filter((scope) => typeof scope === 'string') };
}

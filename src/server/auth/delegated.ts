import { SignJWT } from 'jose/jwt/sign';
import { asText, at } from '../../shared/values';
import { HttpError } from '../http/errors';
import type { Caller } from './caller';
import { unauthorized } from './refusals';
import type { AuthService } from './settings';

const MAX_FORWARDED_BODY = 1024 * 1024;
const MAX_REPLY = 64 * 1024;
const QUOTED_CHARACTERS = 500;

const PRIVATE_HEADER =
  /^(?:(?:proxy-)?authorization|cookie|host|x-api-key|x-real-ip|x-forwarded-.*|x-sayna-.*)$/;

/** The start of a body as text, with no more read than that. */
async function startOf({ body }: Body, limit: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= limit) break;
  }
  // The copy of a request stays open until the original ends, so this cannot be waited for.
  body?.cancel().catch(() => {});
  return Buffer.concat(chunks).toString('utf8', 0, limit);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

async function signedQuestion(
  { key, algorithm }: AuthService,
  token: string,
  request: Request,
): Promise<string> {
  const auth_data = {
    token,
    request_body: await startOf(request.clone(), MAX_FORWARDED_BODY).then(parsed, () => ({})),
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
    throw new HttpError(500, 'jwt_signing_error', 'The question for the auth service could not be signed.');
  }
}

function excerpt(reply: string, token: string): string {
  // The service may echo what it was asked, and a JWT holds the token in the clear.
  const characters = [...reply.replaceAll(token, '***').replace(/eyJ[\w.-]*/g, '***')];
  return (
    characters.slice(0, QUOTED_CHARACTERS).join('') +
    (characters.length > QUOTED_CHARACTERS ? '... (truncated)' : '')
  );
}

/** Asks the auth service about a token: once, with no cache, and following no redirect. */
export async function delegatedCaller(
  service: AuthService,
  token: string,
  request: Request,
): Promise<Caller> {
  const question = await signedQuestion(service, token, request);
  let status: number;
  let reply: string;
  try {
    const response = await fetch(service.url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/jwt' },
      body: question,
      redirect: 'manual',
      signal: AbortSignal.timeout(service.timeoutMs),
    });
    status = response.status;
    reply = await startOf(response, MAX_REPLY);
  } catch {
    throw new HttpError(
      503,
      'auth_service_unavailable',
      'The auth service did not answer. Try again shortly.',
    );
  }

  if (status === 401) throw unauthorized(`The auth service refused the token: ${excerpt(reply, token)}`);
  if (status !== 200) {
    const message = `The auth service answered ${status}: ${excerpt(reply, token)}`;
    throw new HttpError(status >= 400 && status < 500 ? 401 : 502, 'auth_service_error', message);
  }
  const answer = parsed(reply);
  const scopes = at(answer, 'scopes') ?? ['write'];
  // Falling back on `write` here would grant more than the service meant to.
  if (!Array.isArray(scopes) || Buffer.byteLength(reply) >= MAX_REPLY) {
    throw new HttpError(
      502,
      'auth_service_error',
      "The auth service's reply is too long, or its scopes are no list.",
    );
  }
  return { id: asText(at(answer, 'id')), scopes: scopes.filter((scope) => typeof scope === 'string') };
}

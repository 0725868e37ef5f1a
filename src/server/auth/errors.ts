import { HttpError } from '../http/errors';

export const unauthorized = (reason: string) => new HttpError(401, 'unauthorized', reason);

export function rateLimited(message: string, retrySeconds: number): HttpError {
  const error = new HttpError(429, 'rate_limited', message);
  error.headers = { 'Retry-After': String(retrySeconds) };
  return error;
}

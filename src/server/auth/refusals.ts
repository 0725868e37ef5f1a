import { Refusal } from '../../store/errors';

export const unauthorized = (reason: string) => new Refusal(401, 'unauthorized', reason);

export function rateLimited(message: string, retrySeconds: number): Refusal {
  const refusal = new Refusal(429, 'rate_limited', message);
  refusal.headers = { 'Retry-After': String(retrySeconds) };
  return refusal;
}

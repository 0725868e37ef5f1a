import { rateLimited } from './errors';

const MINUTE_MS = 60_000;

/**
 * Limits requests per address per minute. Counts are held in memory, so that a flood does not reach the
 * database.
 */
export function createRateLimiter(limit: number): (address: string) => void {
  let minute = 0;
  const counts = new Map<string, number>();
  return (address) => {
    const now = Date.now();
    if (Math.floor(now / MINUTE_MS) !== minute) counts.clear();
    minute = Math.floor(now / MINUTE_MS);
    const count = (counts.get(address) ?? 0) + 1;
    counts.set(address, count);
    if (count <= limit) return;
    const seconds = Math.ceil((MINUTE_MS - (now % MINUTE_MS)) / 1000);
    throw rateLimited(`Too many requests. Try again in ${seconds} seconds.`, seconds);
  };
}

import { HttpError } from '../http/errors';
import { networkOf } from './addresses';
import type { Caller } from './caller';
import { rateLimited } from './errors';
import { hashSecret } from './settings';

const WINDOW_MS = 60_000;
/** A credential of this length is taken to be too long to guess. */
const UNGUESSABLE_LENGTH = 32;
const TURN_MS = 250;
const MAX_WAIT_MS = 2000;
export const MAX_TRACKED = 10_000;

interface Failures {
  count: number;
  endsAt: number;
  nextTurnAt: number;
}

/** Sets an entry. When the map is full, drops the entry that was set longest ago. */
function setBounded<T>(map: Map<string, T>, key: string, value: T): void {
  map.delete(key);
  map.set(key, value);
  const [oldest = key] = map.keys();
  if (map.size > MAX_TRACKED) map.delete(oldest);
}

function tooManyFailures({ endsAt }: Failures, reason: string): HttpError {
  const seconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
  return rateLimited(`Too many wrong credentials came from this address. ${reason}`, seconds);
}

async function waitForTurn(failures: Failures): Promise<void> {
  const waitMs = Math.max(0, failures.nextTurnAt - Date.now());
  if (waitMs > MAX_WAIT_MS) throw tooManyFailures(failures, 'This one was not checked. Try again later.');
  failures.nextTurnAt = Date.now() + waitMs + TURN_MS;
  if (waitMs) await new Promise((resolve) => setTimeout(resolve, waitMs));
}

/**
 * Throttles the addresses that send wrong credentials. Past the limit, a wrong credential gets a 429 and a
 * valid one still works. That alone would not slow guessing, so short credentials also wait in line to be
 * checked, unless they have already worked from the address.
 */
export class FailureThrottle {
  readonly #limit: number;
  readonly #failures = new Map<string, Failures>();
  /** Digests of a network and a short credential that worked from it. */
  readonly #proven = new Map<string, true>();

  constructor(limitPerMinute: number) {
    this.#limit = limitPerMinute;
  }

  /**
   * Runs `identify`, and counts a 401 that it throws. A caller with an `error` does not count: an expired
   * token is not a guess, and its client needs the 401 to renew it.
   */
  async check(address: string | undefined, credential: string, identify: () => Promise<Caller>) {
    const network = networkOf(address);
    const proof =
      credential.length < UNGUESSABLE_LENGTH && hashSecret(`${network} ${credential}`).toString('base64');
    const earlier = this.#failuresOf(network);
    if (proof && earlier.count >= this.#limit && !this.#proven.has(proof)) await waitForTurn(earlier);
    try {
      const caller = await identify();
      if (proof) setBounded(this.#proven, proof, true);
      return caller;
    } catch (error) {
      if (!(error instanceof HttpError) || error.status !== 401) throw error;
      const failures = this.#failuresOf(network);
      failures.count += 1;
      setBounded(this.#failures, network, failures);
      throw failures.count > this.#limit ? tooManyFailures(failures, error.message) : error;
    }
  }

  #failuresOf(network: string): Failures {
    const failures = this.#failures.get(network);
    const now = Date.now();
    return failures && failures.endsAt > now
      ? failures
      : { count: 0, endsAt: now + WINDOW_MS, nextTurnAt: 0 };
  }
}

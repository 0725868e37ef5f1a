import { sleep, withDeadline } from '../../client/deadline';
import type { EndpointOptions } from './options';

const MINUTE_MS = 60_000;

/** Decides when an endpoint's requests may start. They are spaced evenly, as providers also limit bursts. */
export class Pacer {
  readonly #msPerRequest: number;
  readonly #msPerToken: number;
  #nextRequestAt = 0;
  #nextTokenAt = 0;
  #pausedUntil = 0;
  #active = 0;
  #maxActive = Infinity;
  #waiting: (() => void)[] = [];

  constructor({ requestsPerMinute = Infinity, tokensPerMinute = Infinity }: EndpointOptions) {
    this.#msPerRequest = MINUTE_MS / requestsPerMinute;
    this.#msPerToken = MINUTE_MS / tokensPerMinute;
  }

  /** Waits for a turn. The caller must then call `finish`. */
  async start(tokens: number, signal?: AbortSignal): Promise<void> {
    for (;;) {
      const now = performance.now();
      const wait = Math.max(this.#pausedUntil, this.#nextRequestAt, this.#nextTokenAt) - now;
      if (wait > 0) await sleep(Math.min(Math.ceil(wait), MINUTE_MS), signal);
      else if (this.#active + 1 > this.#maxActive) await this.#nextFinish(signal);
      else {
        this.#active += 1;
        this.#nextRequestAt = now + this.#msPerRequest;
        this.#nextTokenAt = now + tokens * this.#msPerToken;
        return;
      }
    }
  }

  /** `extraTokens` is how many more tokens the request used than `start` was told. */
  finish(extraTokens: number): void {
    this.#active -= 1;
    this.#nextTokenAt += extraTokens * this.#msPerToken;
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /** Pauses all requests, and halves how many run at once. The 429s of one burst halve it once. */
  slowDown(ms: number): void {
    const now = performance.now();
    if (now >= this.#pausedUntil)
      this.#maxActive = Math.max(1, Math.min(this.#maxActive, this.#active + 1) / 2);
    this.#pausedUntil = Math.max(this.#pausedUntil, now + ms);
  }

  /** Allows one more request at once for each round of successes. */
  speedUp(): void {
    this.#maxActive += 1 / this.#maxActive;
  }

  #nextFinish(signal?: AbortSignal): Promise<void> {
    const finished = () => new Promise<void>((resolve) => this.#waiting.push(resolve));
    return withDeadline(finished, Infinity, signal, () => new Error('No request finished.'));
  }
}

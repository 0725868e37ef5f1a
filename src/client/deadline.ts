import type { GenericAbortSignal } from 'axios';

/** A timer set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** As much of an `AbortSignal` as axios needs. A real one is slow to make on Node 20. */
class LightSignal implements GenericAbortSignal {
  aborted = false;
  readonly #listeners = new Set<() => void>();

  addEventListener(_: 'abort', listener: () => void): void {
    this.#listeners.add(listener);
  }

  removeEventListener(_: 'abort', listener: () => void): void {
    this.#listeners.delete(listener);
  }

  abort(): void {
    this.aborted = true;
    for (const listener of this.#listeners) listener.call(this);
  }
}

/**
 * Runs `work` until it ends, `signal` aborts or `ms` pass. It rejects on time even if `work` ignores
 * the signal it is given, as a token loader or an in-process `fetch` may.
 */
export function withDeadline<T>(
  work: (signal: GenericAbortSignal) => Promise<T>,
  ms: number,
  signal: AbortSignal | undefined,
  timeoutError: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const deadline = new LightSignal();
    const release = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    };
    const stop = () => {
      release();
      reject(signal?.aborted ? signal.reason : timeoutError());
      deadline.abort();
    };
    const timer = setTimeout(stop, Math.min(ms, LONGEST_TIMER_MS));
    signal?.addEventListener('abort', stop);
    work(deadline).finally(release).then(resolve, reject);
  });
}

/** Waits for `ms`, or rejects as soon as `signal` aborts. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const wake = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      signal?.aborted ? reject(signal.reason) : resolve();
    };
    const timer = setTimeout(wake, ms);
    signal?.addEventListener('abort', wake);
  });
}

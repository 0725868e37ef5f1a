import type { GenericAbortSignal } from 'axios';

/** `setTimeout` fires immediately if the delay is longer than this. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Runs `work` until it settles, `signal` aborts or `ms` elapse. The promise rejects on time even if `work`
 * ignores its signal, as a token loader or an in-process `fetch` might.
 */
export function withDeadline<T>(
  work: (signal: GenericAbortSignal) => Promise<T>,
  ms: number,
  signal: AbortSignal | undefined,
  timeoutError: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const listeners = new Set<() => void>();
    // The subset of `AbortSignal` that axios needs. Creating a real one is slow on Node 20.
    const deadline = {
      aborted: false,
      addEventListener: (_: 'abort', listener: () => void) => listeners.add(listener),
      removeEventListener: (_: 'abort', listener: () => void) => listeners.delete(listener),
    };
    const cleanUp = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    };
    const stop = () => {
      cleanUp();
      reject(signal?.aborted ? signal.reason : timeoutError());
      deadline.aborted = true;
      for (const listener of listeners) listener.call(deadline);
    };
    const timer = setTimeout(stop, Math.min(ms, MAX_TIMER_MS));
    signal?.addEventListener('abort', stop);
    work(deadline).finally(cleanUp).then(resolve, reject);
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

import { HttpError } from '../http/errors';

const MAX_WAIT_MS = 120_000;

function busyError(): HttpError {
  const error = new HttpError(
    503,
    'unavailable',
    'The server is busy with other large requests. Try again shortly.',
  );
  error.headers = { 'Retry-After': '5' };
  return error;
}

/** A limited resource with a bounded queue. A request that fits goes ahead of larger ones that do not. */
export class Capacity {
  #free: number;
  readonly #maxQueued: number;
  readonly #queue = new Set<{ amount: number; admit(): void }>();

  constructor(total: number, maxQueued: number) {
    this.#free = total;
    this.#maxQueued = maxQueued;
  }

  /** Waits for `amount`, and returns the function that gives it back. Throws a 503 if the queue is full or too slow. */
  async take(amount = 1): Promise<() => void> {
    if (amount <= this.#free) this.#free -= amount;
    else await this.#wait(amount);
    return () => {
      this.#free += amount;
      for (const waiter of this.#queue) {
        if (waiter.amount > this.#free) continue;
        this.#free -= waiter.amount;
        this.#queue.delete(waiter);
        waiter.admit();
      }
    };
  }

  /** Holds one unit while `work` runs. */
  async use<T>(work: () => Promise<T>): Promise<T> {
    const release = await this.take();
    return work().finally(release);
  }

  #wait(amount: number): Promise<void> {
    if (this.#queue.size >= this.#maxQueued) throw busyError();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#queue.delete(waiter);
        reject(busyError());
      }, MAX_WAIT_MS);
      const waiter = {
        amount,
        admit() {
          clearTimeout(timer);
          resolve();
        },
      };
      this.#queue.add(waiter);
    });
  }
}

import { ProtocolError } from './errors.js';

/** One page of a list. */
export interface Page<Item, Body = unknown> {
  items: Item[];
  /** The total number of items in the list, if the server reports it. */
  total: number | undefined;
  /** Whether there may be another page. If the server does not report this, it is true until a page is empty. */
  hasMore: boolean;
  /** The raw response body. */
  body: Body;
  /** Fetches the next page, or returns `undefined` after the last page. */
  next(): Promise<Page<Item, Body> | undefined>;
}

/** A page and its position in the list. A position is an offset or a page number, depending on the route. */
export interface LoadedPage<Item, Body> extends Omit<Page<Item, Body>, 'next'> {
  position: number;
  /** The distance from this page's position to the next page's. */
  stride: number;
  /** The number of items after this page, according to the server. */
  remaining: number;
}

/** Loads the pages of a list. */
export interface PageSource<Item, Body> {
  start: number;
  signal: AbortSignal | undefined;
  /** `size` applies only if the caller did not set a page size. */
  load(position: number, signal?: AbortSignal, size?: number): Promise<LoadedPage<Item, Body>>;
  /** Returns the item's unique key, which is used to drop duplicates. */
  getId(item: Item): unknown;
}

const MAX_CONCURRENT_PAGES = 6;
const MAX_PAGE_SIZE = 100;

const paginationStalledError = () => new ProtocolError('Pagination does not advance. Check the server.');

/**
 * A paginated list. Use `await` to get the first page, or `for await` or `toArray()` to get every item. No
 * request is sent until you do one of these.
 */
export class PagedList<Item, Body = unknown> implements PromiseLike<Page<Item, Body>>, AsyncIterable<Item> {
  readonly #source: PageSource<Item, Body>;
  #firstPage: Promise<Page<Item, Body>> | undefined;

  /** @internal */
  constructor(source: PageSource<Item, Body>) {
    this.#source = source;
  }

  // biome-ignore lint/suspicious/noThenProperty: awaiting a list gives its first page
  then<Result = Page<Item, Body>, Fallback = never>(
    onPage?: ((page: Page<Item, Body>) => Result | PromiseLike<Result>) | null,
    onError?: ((error: unknown) => Fallback | PromiseLike<Fallback>) | null,
  ): Promise<Result | Fallback> {
    this.#firstPage ??= this.#page(this.#source.start);
    return this.#firstPage.then(onPage, onError);
  }

  catch<Fallback>(onError: (error: unknown) => Fallback | PromiseLike<Fallback>) {
    return this.then(undefined, onError);
  }

  finally(onSettled: () => void) {
    return this.then().finally(onSettled);
  }

  /** Iterates over all items, without duplicates. Each page is fetched only when the loop reaches it. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Item, void> {
    const { load, signal } = this.#source;
    for await (const items of this.#readPages((position) => load(position, signal))) yield* items;
  }

  /** Returns all items in order, without duplicates. Once the total is known, pages are fetched concurrently. */
  async toArray(): Promise<Item[]> {
    const { load, signal } = this.#source;
    signal?.throwIfAborted();
    const controller = new AbortController();
    const stop = () => controller.abort(signal?.reason);
    signal?.addEventListener('abort', stop);
    try {
      const pages: Item[][] = [];
      const loadAhead = withPrefetch((position) => load(position, controller.signal, MAX_PAGE_SIZE));
      for await (const items of this.#readPages(loadAhead)) pages.push(items);
      return pages.flat();
    } finally {
      signal?.removeEventListener('abort', stop);
      stop();
    }
  }

  async #page(position: number): Promise<Page<Item, Body>> {
    const { items, total, hasMore, body, stride } = await this.#source.load(position, this.#source.signal);
    const next = async () => {
      if (hasMore && items.length === 0) throw paginationStalledError();
      return hasMore ? this.#page(position + stride) : undefined;
    };
    return { items, total, hasMore, body, next };
  }

  /** Yields the items of each page, skipping those already seen on an earlier page. */
  async *#readPages(
    load: (position: number) => Promise<LoadedPage<Item, Body>>,
  ): AsyncGenerator<Item[], void> {
    const { start, getId } = this.#source;
    const seen = new Set<unknown>();
    let page = await load(start);
    const firstTotal = page.total ?? 0;
    for (let repeated = 0; ; page = await load(page.position + page.stride)) {
      const { items, total = 0, hasMore } = page;
      const fresh = items.filter((item) => !seen.has(getId(item)));
      for (const item of fresh) seen.add(getId(item));
      yield fresh;
      if (!hasMore) return;
      // Inserts push existing items onto later pages, but the number of duplicates cannot exceed the list's
      // growth.
      repeated = fresh.length > 0 ? 0 : repeated + items.length;
      if (items.length === 0 || repeated > Math.max(0, total - firstTotal)) throw paginationStalledError();
    }
  }
}

/** Wraps `load` so that it prefetches the following pages during a sequential read. */
function withPrefetch<Item, Body>(load: (position: number) => Promise<LoadedPage<Item, Body>>) {
  const pending = new Map<number, Promise<LoadedPage<Item, Body>>>();
  let previous: LoadedPage<Item, Body> | undefined;

  return async (position: number) => {
    const prefetched = pending.get(position);
    pending.delete(position);
    const wanted = prefetched ?? load(position);

    if (previous) {
      const pages = Math.min(MAX_CONCURRENT_PAGES, previous.remaining / previous.items.length);
      // A mispredicted position keeps its slot, so prefetching soon stops if the page sizes vary.
      for (let ahead = 1; ahead < pages && pending.size + 1 < MAX_CONCURRENT_PAGES; ahead++) {
        const guess = position + ahead * previous.stride;
        if (pending.has(guess)) continue;
        const page = load(guess);
        page.catch(() => {}); // The error is rethrown if the reader reaches this page.
        pending.set(guess, page);
      }
    }

    let page = await wanted;
    if (prefetched && page.total !== previous?.total) {
      // The list has changed. A page fetched before the previous one could leave a gap, so fetch it again.
      await Promise.allSettled(pending.values());
      pending.clear();
      page = await load(position);
    }
    previous = page;
    return page;
  };
}

import { ProtocolError } from './errors.js';

/** One page of a list. */
export interface Page<Item, Body = unknown> {
  items: Item[];
  /** How many items the whole list has, where the server says. */
  total: number | undefined;
  /** Whether to ask for another page. Where the server does not say, true until a page is empty. */
  hasMore: boolean;
  /** The reply as the server sent it. */
  body: Body;
  /** The following page, or `undefined` after the last. */
  next(): Promise<Page<Item, Body> | undefined>;
}

/** A page, and where it lies. Positions are offsets or page numbers, as the route has it. */
export interface Slice<Item, Body> extends Omit<Page<Item, Body>, 'next'> {
  position: number;
  /** How far on the next page starts. */
  stride: number;
  /** How many items the server says come after this page. */
  remaining: number;
}

/** How a list gets its pages. */
export interface PageSource<Item, Body> {
  start: number;
  signal: AbortSignal | undefined;
  /** `size` applies only where the caller chose no page size. */
  load(position: number, signal?: AbortSignal, size?: number): Promise<Slice<Item, Body>>;
  /** What tells an item from the others. */
  idOf(item: Item): unknown;
}

const PAGES_AT_ONCE = 6;
const LARGEST_PAGE = 100;

const stuck = () =>
  new ProtocolError('The list does not advance, so items would be missing. Check the paging of the server.');

/**
 * A list on the server. `await` it for one page, `for await` it for every item, or call `toArray()`.
 * Nothing is sent before one of those.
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

  /** Every item once. A page is fetched only when the loop reaches it. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Item, void> {
    const { load, signal } = this.#source;
    for await (const items of this.#walk((position) => load(position, signal))) yield* items;
  }

  /** Every item once, in order. Once the total is known, several pages are fetched at a time. */
  async toArray(): Promise<Item[]> {
    const { load, signal } = this.#source;
    signal?.throwIfAborted();
    const walk = new AbortController();
    const stop = () => walk.abort(signal?.reason);
    signal?.addEventListener('abort', stop);
    try {
      const pages: Item[][] = [];
      const loadAhead = readAhead((position) => load(position, walk.signal, LARGEST_PAGE));
      for await (const items of this.#walk(loadAhead)) pages.push(items);
      return pages.flat();
    } finally {
      signal?.removeEventListener('abort', stop);
      stop();
    }
  }

  async #page(position: number): Promise<Page<Item, Body>> {
    const { items, total, hasMore, body, stride } = await this.#source.load(position, this.#source.signal);
    const next = async () => {
      if (hasMore && items.length === 0) throw stuck();
      return hasMore ? this.#page(position + stride) : undefined;
    };
    return { items, total, hasMore, body, next };
  }

  /** The items of each page that no earlier page had. */
  async *#walk(load: (position: number) => Promise<Slice<Item, Body>>): AsyncGenerator<Item[], void> {
    const { start, idOf } = this.#source;
    const seen = new Set<unknown>();
    let slice = await load(start);
    const firstTotal = slice.total ?? 0;
    for (let repeated = 0; ; slice = await load(slice.position + slice.stride)) {
      const { items, total = 0, hasMore } = slice;
      const fresh = items.filter((item) => !seen.has(idOf(item)));
      for (const item of fresh) seen.add(idOf(item));
      yield fresh;
      if (!hasMore) return;
      // Inserts push old items onto later pages, but no more of them than the list has grown by.
      repeated = fresh.length > 0 ? 0 : repeated + items.length;
      if (items.length === 0 || repeated > Math.max(0, total - firstTotal)) throw stuck();
    }
  }
}

/** Wraps `load`, for a walk from page to page, so that the coming pages are already on their way. */
function readAhead<Item, Body>(load: (position: number) => Promise<Slice<Item, Body>>) {
  const coming = new Map<number, Promise<Slice<Item, Body>>>();
  let previous: Slice<Item, Body> | undefined;

  return async (position: number) => {
    const early = coming.get(position);
    coming.delete(position);
    const wanted = early ?? load(position);

    if (previous) {
      const pages = Math.min(PAGES_AT_ONCE, previous.remaining / previous.items.length);
      // A wrong guess keeps its slot, so pages of uneven length soon end the guessing.
      for (let ahead = 1; ahead < pages && coming.size + 1 < PAGES_AT_ONCE; ahead++) {
        const guess = position + ahead * previous.stride;
        if (coming.has(guess)) continue;
        const slice = load(guess);
        slice.catch(() => {}); // It is thrown if and when the walk gets there.
        coming.set(guess, slice);
      }
    }

    let slice = await wanted;
    if (early && slice.total !== previous?.total) {
      // The list changed, and a page read before its predecessor could leave a gap.
      await Promise.allSettled(coming.values());
      coming.clear();
      slice = await load(position);
    }
    previous = slice;
    return slice;
  };
}

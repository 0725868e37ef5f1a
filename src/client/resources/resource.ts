import type { Pagination } from '../../../api-models/typescript/axios/models/index.js';
import { ProtocolError } from '../errors.js';
import { CHECK_BASE_URL, isObject } from '../failures.js';
import type { GeneratedMethod, OperationRunner } from '../operation.js';
import type { RequestOptions } from '../options.js';
import { PagedList } from '../pagination.js';

/** The base class of all resources. Provides the transport and the API's two pagination styles. */
export abstract class Resource {
  /** @internal */
  constructor(protected readonly transport: OperationRunner) {}

  /** Creates a list paginated by `limit` and `offset`. */
  protected byOffset<
    Params extends { limit?: number; offset?: number },
    Body extends { pagination?: Pagination },
    Item,
  >(
    operation: GeneratedMethod<Params, Body>,
    getItems: (body: Body) => Item[],
    params: Params,
    options: RequestOptions = {},
    getId: (item: Item) => unknown = defaultId,
  ): PagedList<Item, Body> {
    const load = async (offset: number, signal?: AbortSignal, size?: number) => {
      const query = { ...params, limit: params.limit ?? size, offset: offset || undefined };
      const body = await this.transport.call(operation, query, { ...options, signal });
      const items = checkItems(getItems(body));
      const total = body.pagination?.total ?? undefined;
      const remaining = (total ?? 0) - offset - items.length;
      const hasMore = body.pagination?.has_more ?? (total === undefined ? items.length : remaining) > 0;
      // The server may cap `limit`, so advance by the number of items received.
      return { items, total, hasMore, body, position: offset, stride: items.length, remaining };
    };
    return new PagedList({ start: params.offset ?? 0, signal: options.signal, load, getId });
  }

  /** Creates a list paginated by `page` and `page_size`. */
  protected byPage<
    Params extends { page?: number; page_size?: number },
    Body extends { items: unknown[]; total: number; page_size: number },
  >(
    operation: GeneratedMethod<Params, Body>,
    params: Params,
    options: RequestOptions = {},
  ): PagedList<Body['items'][number], Body> {
    const load = async (page: number, signal?: AbortSignal, size?: number) => {
      // Changing the page size would change which items the caller's page number refers to.
      const page_size = params.page_size ?? (params.page === undefined ? size : undefined);
      const body = await this.transport.call(
        operation,
        { ...params, page, page_size },
        { ...options, signal },
      );
      const remaining = body.total - page * body.page_size;
      if (Number.isNaN(remaining)) throw invalidPageError();
      const items = checkItems(body.items);
      return { items, total: body.total, hasMore: remaining > 0, body, position: page, stride: 1, remaining };
    };
    return new PagedList({ start: params.page ?? 1, signal: options.signal, load, getId: defaultId });
  }
}

const defaultId = (item: unknown) => (isObject(item) ? item.id : undefined) ?? JSON.stringify(item);

const invalidPageError = () => new ProtocolError(`The response is not a valid page. ${CHECK_BASE_URL}`, 200);

function checkItems<Item>(items: Item[]): Item[] {
  if (Array.isArray(items)) return items;
  throw invalidPageError();
}

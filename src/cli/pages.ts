import type { Pagination } from '../../api-models/typescript/axios/models';
import type { PagedList } from '../client/pagination';

/** A whole list as if it were one page, with the body of its first. */
export async function everyPage<Item, Body extends { pagination?: Pagination }>(list: PagedList<Item, Body>) {
  const { body, hasMore, items: first } = await list;
  const items = hasMore ? await list.toArray() : first;
  const whole = { total: items.length, limit: items.length, offset: 0, has_more: false };
  return { body, items, pagination: hasMore ? whole : body.pagination };
}

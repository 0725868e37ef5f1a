import type { Pagination } from '../../../api-models/typescript/axios/models';

/** The API's largest page. */
export const PAGE_SIZE = 100;

/** Describes a whole list as a single page. */
export const singlePage = (total: number): Pagination => ({
  total,
  limit: Math.max(total, PAGE_SIZE),
  offset: 0,
  has_more: false,
});

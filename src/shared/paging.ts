import type { Pagination } from '../../api-models/typescript/axios/models';

export interface PageRequest {
  limit: number;
  offset: number;
}

export interface Page<T> {
  items: T[];
  total: number;
}

/** Requests a whole list. The API's page size limit applies only to HTTP callers. */
export const ALL_ITEMS: PageRequest = { limit: Number.MAX_SAFE_INTEGER, offset: 0 };

export const pagination = ({ items, total }: Page<unknown>, { limit, offset }: PageRequest): Pagination => ({
  total,
  limit,
  offset,
  has_more: offset + items.length < total,
});

/** One page of a list that is already in memory. */
export const slice = <T>(all: readonly T[], { limit, offset }: PageRequest): Page<T> => ({
  items: all.slice(offset, offset + limit),
  total: all.length,
});

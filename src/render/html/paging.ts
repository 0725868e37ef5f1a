import { type Content, html } from './html';
import type { Links } from './links';
import { bulletList, pager } from './parts';

const PAGE_SIZE = 100;

/**
 * One page of a list, and the links to its other pages. `name` is both the query parameter that holds the position and
 * the id of the element that the links scroll to. A standalone file has no `links`, and gets the whole list.
 */
export function pageOf<Item>(
  all: readonly Item[],
  name: string,
  links: Links | undefined,
  limit = PAGE_SIZE,
): { items: Item[]; pages: Content } {
  if (!links) return { items: [...all], pages: undefined };
  const lastPage = Math.max(0, Math.ceil(all.length / limit) - 1) * limit;
  const offset = links.offset(name) < all.length ? links.offset(name) : lastPage;
  const hrefAt = (position: number) => `${links.here({ [name]: position })}#${name}`;
  return {
    items: all.slice(offset, offset + limit),
    pages: pager({ total: all.length, limit, offset }, hrefAt, `Pages of ${name.replaceAll('_', ' ')}`),
  };
}

/** The name of a list for `pageOf`. The title must not be user input. */
export const listName = (title: string) => title.toLowerCase().replaceAll(' ', '_');

/** Renders a heading and a paged list, or nothing if the list is empty. */
export function pagedSection(title: string, all: readonly Content[], links: Links | undefined): Content {
  const name = listName(title);
  const { items, pages } = pageOf(all, name, links);
  return (
    all.length > 0 &&
    html`<h2 id="${name}">${title}</h2><div class="panel">${bulletList(items)}</div>${pages}`
  );
}

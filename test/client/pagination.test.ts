import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NotFoundError, ProtocolError } from '../../src/index.js';
import { json, stub } from './stub.js';

const records = (count, prefix = 't') => Array.from({ length: count }, (_, i) => ({ id: prefix + i }));

function buildPage(all, query, cap = 100) {
  const limit = Math.min(Number(query.limit ?? 20), cap);
  const offset = Number(query.offset ?? 0);
  const pagination = { total: all.length, limit, offset, has_more: offset + limit < all.length };
  return { tasks: all.slice(offset, offset + limit), pagination };
}

const serving = (all) => stub((res, { query }) => json(res, buildPage(all, query)));

async function iterate(list) {
  const items = [];
  for await (const item of list) items.push(item);
  return items;
}

test('awaiting a list returns the first page, and next() returns the following one', async () => {
  const all = records(3);
  const { client, requests } = await serving(all);
  const list = client().tasks.list({ limit: 2 });
  const page = await list;
  expect(page).toMatchObject({
    items: all.slice(0, 2),
    total: 3,
    hasMore: true,
    body: buildPage(all, { limit: 2 }),
  });
  expect(await list).toBe(page);
  const last = await page.next();
  expect(last).toMatchObject({ items: [all[2]], hasMore: false });
  expect(await last.next()).toBeUndefined();
  expect(requests).toHaveLength(2);
});

test('a loop that stops early fetches no further page', async () => {
  const { client, requests } = await serving(records(100));
  const eg = client();
  for await (const task of eg.tasks.list({ limit: 10 })) if (task.id === 't15') break;
  await eg.health();
  expect(requests.map(({ url }) => url)).toEqual([
    '/v1/tasks?limit=10',
    '/v1/tasks?limit=10&offset=10',
    '/v1/health',
  ]);
});

test('toArray fetches six pages concurrently, keeps their order and requests each only once', async () => {
  const all = records(1250);
  const held = [];
  const { client, requests } = await stub((res, { query }, n) => {
    held.unshift(() => json(res, buildPage(all, query)));
    // Respond only in batches, in reverse order, so that a sequential client would hang.
    if (n % 6 === 1) for (const answer of held.splice(0)) answer();
  });
  expect(await client().tasks.list().toArray()).toEqual(all);
  expect(requests).toHaveLength(13);
});

test('toArray leaves no gap when a later page was read before an insert', async () => {
  const before = records(6);
  const after = [{ id: 'new' }, ...before];
  let stale = true;
  const { client } = await stub((res, { query }, n) => {
    const early = n === 1 || (query.offset === '4' && stale);
    if (query.offset === '4') stale = false;
    json(res, buildPage(early ? before : after, query));
  });
  expect(await client().tasks.list({ limit: 2 }).toArray()).toEqual(before);
});

describe.each([
  ['for await', iterate],
  ['toArray', (list) => list.toArray()],
])('%s', (_, collect) => {
  test('returns every item, however the server caps each page', async () => {
    let all;
    let caps;
    const { client } = await stub((res, { query }, n) =>
      json(res, buildPage(all, query, caps[n % caps.length])),
    );
    const size = fc.integer({ min: 1, max: 12 });
    await fc.assert(
      fc.asyncProperty(
        fc.nat(40),
        fc.nat(5),
        size,
        fc.array(size, { minLength: 1, maxLength: 3 }),
        async (count, offset, limit, sizes) => {
          all = records(count);
          caps = sizes;
          expect(await collect(client().tasks.list({ limit, offset }))).toEqual(all.slice(offset));
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  test('throws on an empty page with has_more set', async () => {
    const { client } = await stub((res) =>
      json(res, { tasks: [], pagination: { total: 9, has_more: true } }),
    );
    await expect(collect(client().tasks.list())).rejects.toThrow(ProtocolError);
    await expect((await client().tasks.list()).next()).rejects.toThrow(ProtocolError);
  });

  test('continues until an empty page if pagination is missing', async () => {
    const all = records(5);
    const { client, requests } = await stub((res, { query }) =>
      json(res, { tasks: buildPage(all, query, 2).tasks }),
    );
    expect(await collect(client().tasks.list())).toEqual(all);
    expect(requests.map(({ query }) => query.offset)).toEqual([undefined, '2', '4', '5']);
  });

  test.each([undefined, { total: 50, has_more: true }])(
    'throws when a page repeats, given %j',
    async (pagination) => {
      const { client } = await stub((res) => json(res, { tasks: records(2), pagination }));
      await expect(collect(client().tasks.list())).rejects.toThrow(/does not advance/);
    },
  );

  test('throws on a response that is not a list', async () => {
    const eg = (await stub()).client();
    await expect(collect(eg.tasks.list())).rejects.toThrow(ProtocolError);
    await expect(collect(eg.benchmarks.list())).rejects.toThrow(ProtocolError);
  });

  test.each([1, 7])('drops duplicates caused by %i inserts', async (inserts) => {
    const before = records(9);
    const after = [...records(inserts, 'new'), ...before];
    const { client } = await stub((res, { query }, n) => json(res, buildPage(n < 2 ? before : after, query)));
    const items = await collect(client().tasks.list({ limit: 2 }));
    expect(items.filter(({ id }) => id.startsWith('t'))).toEqual(before);
  });

  test('identifies cards by model id', async () => {
    const cards = records(3).map((model) => ({ model }));
    const { client } = await stub((res, { query }) => {
      const { tasks, pagination } = buildPage(cards, query, 2);
      json(res, { model_cards: tasks, pagination });
    });
    expect(await collect(client().modelCards.list())).toEqual(cards);
  });

  test.each([
    [{ is_active: false }, 0],
    [{ page: 2 }, 20],
    [{ page: 2, page_size: 5 }, 5],
    [{ page: 9 }, 45],
  ])('paginates by page number with %j', async (params, skipped) => {
    const all = records(45);
    const { client, requests } = await stub((res, { query }) => {
      const [page, page_size] = [Number(query.page), Math.min(Number(query.page_size ?? 20), 30)];
      json(res, { items: all.slice((page - 1) * page_size, page * page_size), total: 45, page, page_size });
    });
    expect(await collect(client().benchmarks.list(params))).toEqual(all.slice(skipped));
    expect(requests.at(-1).query.is_active).toBe(params.is_active?.toString());
  });

  test('throws the error of a later page', async () => {
    const { client } = await stub((res, { query }) =>
      json(res, buildPage(records(50), query, 5), query.offset > 5 ? 404 : 200),
    );
    await expect(collect(client().tasks.list())).rejects.toThrow(NotFoundError);
  });

  test('stops between pages on an abort', async () => {
    const { client, requests } = await serving(records(50));
    const controller = new AbortController();
    const options = { signal: controller.signal, onResponse: () => controller.abort('stop') };
    await expect(collect(client().tasks.list({ limit: 5 }, options))).rejects.toBe('stop');
    expect(requests).toHaveLength(1);
  });
});

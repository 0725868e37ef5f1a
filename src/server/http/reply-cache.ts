import { setImmediate } from 'node:timers/promises';
import { readRevision } from '../../store/db/revision';
import type { Database } from '../../store/db/tables';
import type { Reply } from './reply';

const MAX_REPLIES = 200;

/** Caches replies until the next database write, so that a cached reply is never stale. */
export function createReplyCache(db: Database): (key: string, build: () => Promise<Reply>) => Promise<Reply> {
  let cache = { revision: '', replies: new Map<string, Reply>() };
  // Requests in the same event loop turn share one revision query, which starts after they have all arrived.
  let pendingRevision: Promise<string | undefined> | undefined;
  return async (key, build) => {
    pendingRevision ??= setImmediate().then(() => {
      pendingRevision = undefined;
      return readRevision(db);
    });
    const revision = (await pendingRevision) ?? '';
    if (revision !== cache.revision || cache.replies.size >= MAX_REPLIES)
      cache = { revision, replies: new Map() };
    // If a write happens while a reply is being built, that reply goes into the outdated map and is
    // discarded.
    const { replies } = cache;
    const reply = replies.get(key) ?? (await build());
    replies.set(key, reply);
    return reply;
  };
}

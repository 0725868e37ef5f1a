import { setImmediate } from 'node:timers/promises';
import { revisionOf } from '../../store/db/revision';
import type { Database } from '../../store/db/tables';
import type { Reply } from './reply';

const MAX_REPLIES = 200;

/** Keeps replies until the next write to the database, so that none is ever stale. */
export function replyCache(db: Database): (key: string, make: () => Promise<Reply>) => Promise<Reply> {
  let kept = { revision: '', replies: new Map<string, Reply>() };
  // Requests that come in one turn of the event loop share a look at the database, which starts after all of them.
  let nextLook: Promise<string | undefined> | undefined;
  return async (key, make) => {
    nextLook ??= setImmediate().then(() => {
      nextLook = undefined;
      return revisionOf(db);
    });
    const revision = (await nextLook) ?? '';
    if (revision !== kept.revision || kept.replies.size >= MAX_REPLIES)
      kept = { revision, replies: new Map() };
    // A reply that a write overtakes goes into a map that is already replaced.
    const { replies } = kept;
    const reply = replies.get(key) ?? (await make());
    replies.set(key, reply);
    return reply;
  };
}

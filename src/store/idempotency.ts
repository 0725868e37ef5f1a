import { RequestError } from '../shared/errors';
import type { Database } from './db/tables';

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/**
 * Runs `action` once per caller and key, and replays the stored reply afterwards. `replayInstead`, if given,
 * is stored in place of the reply. Call this inside a transaction, so that the reply and the change commit
 * together.
 */
export async function runIdempotently<Reply>(
  db: Database,
  { caller, key, fingerprint }: { caller: string; key: string; fingerprint: string },
  action: () => Promise<Reply>,
  replayInstead?: Reply,
): Promise<Reply> {
  await db
    .deleteFrom('idempotency')
    .where('created_at', '<', new Date(Date.now() - LIFETIME_MS).toISOString())
    .execute();
  const existing = await db
    .selectFrom('idempotency')
    .select(['fingerprint', 'reply'])
    .where('caller', '=', caller)
    .where('key', '=', key)
    .executeTakeFirst();
  if (existing?.fingerprint === fingerprint) return JSON.parse(existing.reply);
  if (existing) {
    throw new RequestError(
      'idempotency_key_reused',
      'This idempotency key was already used for a different request. Use a new key.',
    );
  }
  const reply = await action();
  await db
    .insertInto('idempotency')
    .values({
      caller,
      key,
      fingerprint,
      reply: JSON.stringify(replayInstead ?? reply),
      created_at: new Date().toISOString(),
    })
    .execute();
  return reply;
}

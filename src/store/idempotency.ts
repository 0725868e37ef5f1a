import { RequestError } from '../shared/errors';
import type { Database } from './db/tables';

const LIFETIME_MS = 24 * 60 * 60 * 1000;

/**
 * Runs `act` once for a caller's key, and replays its reply after that. The caller holds a transaction,
 * so the reply is kept exactly when the change is.
 */
export async function once<Reply>(
  db: Database,
  { caller, key, fingerprint }: { caller: string; key: string; fingerprint: string },
  act: () => Promise<Reply>,
  replayInstead?: Reply,
): Promise<Reply> {
  await db
    .deleteFrom('idempotency')
    .where('created_at', '<', new Date(Date.now() - LIFETIME_MS).toISOString())
    .execute();
  const earlier = await db
    .selectFrom('idempotency')
    .select(['fingerprint', 'reply'])
    .where('caller', '=', caller)
    .where('key', '=', key)
    .executeTakeFirst();
  if (earlier?.fingerprint === fingerprint) return JSON.parse(earlier.reply);
  if (earlier) {
    throw new RequestError(
      'idempotency_key_reused',
      'This Idempotency-Key was used for another request. Send a new key.',
    );
  }
  const reply = await act();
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

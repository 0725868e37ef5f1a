import type { AlarmEvent } from '../../../api-models/typescript/axios/models';
import { now } from '../db/queries';
import type { Database } from '../db/tables';

/** An event that one server has claimed for delivery. `tries` includes the current attempt. */
export interface OutboxClaim {
  event: AlarmEvent;
  tries: number;
}

const fromNow = (ms: number) => new Date(Date.now() + ms).toISOString();

export async function enqueueEvents(db: Database, events: { id: string; body: string }[]): Promise<void> {
  const rows = events.map(({ id, body }) => ({ id, body, tries: 0, due_at: fromNow(0) }));
  await db.insertInto('outbox').values(rows).execute();
}

/** Claims events that are due. No other server can claim them until the lease expires. */
export async function claimDueEvents(db: Database, limit: number, leaseMs: number): Promise<OutboxClaim[]> {
  const time = fromNow(0);
  const due = await db
    .selectFrom('outbox')
    .select('id')
    .where('due_at', '<=', time)
    .orderBy('due_at')
    .limit(limit)
    .execute();
  if (!due.length) return [];
  const ids = due.map(({ id }) => id);
  // Check `due_at` again, because another replica may have claimed some events in the meantime.
  const rows = await db.transaction().execute((tx) =>
    tx
      .updateTable('outbox')
      .set((eb) => ({ due_at: fromNow(leaseMs), tries: eb('tries', '+', 1) }))
      .where('id', 'in', ids)
      .where('due_at', '<=', time)
      .returning(['body', 'tries'])
      .execute(),
  );
  return rows.map(({ body, tries }) => ({ event: JSON.parse(body), tries }));
}

/** Reschedules an event for a retry, unless another server has claimed it since. */
export async function scheduleRetry(
  db: Database,
  { event, tries }: OutboxClaim,
  delayMs: number,
): Promise<void> {
  await db
    .updateTable('outbox')
    .set({ due_at: fromNow(delayMs) })
    .where('id', '=', event.id)
    .where('tries', '=', tries)
    .execute();
}

export const markDelivered = (db: Database, id: string): Promise<void> =>
  db.transaction().execute(async (tx) => {
    await tx.deleteFrom('outbox').where('id', '=', id).execute();
    await tx.updateTable('alarm_events').set({ delivered_at: now() }).where('id', '=', id).execute();
  });

import type { AlarmEvent } from '../../../api-models/typescript/axios/models';
import { now } from '../db/queries';
import type { Database } from '../db/tables';

/** An event that one server has taken to send. `tries` counts this try too. */
export interface Claim {
  event: AlarmEvent;
  tries: number;
}

const fromNow = (ms: number) => new Date(Date.now() + ms).toISOString();

export async function enqueue(db: Database, events: { id: string; body: string }[]): Promise<void> {
  const rows = events.map(({ id, body }) => ({ id, body, tries: 0, due_at: fromNow(0) }));
  await db.insertInto('outbox').values(rows).execute();
}

/** Takes events that are due. Nobody else gets them until the lease ends. */
export async function claimDue(db: Database, limit: number, leaseMs: number): Promise<Claim[]> {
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
  // The date is checked again, since another replica may have taken some meanwhile.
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

/** Gives an event back for a later try, unless someone has taken it since. */
export async function postpone(db: Database, { event, tries }: Claim, delayMs: number): Promise<void> {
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

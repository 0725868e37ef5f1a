import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AlarmEvent } from '../../api-models/typescript/axios/models';
import { codeOf } from '../shared/error-code';
import { type Claim, claimDue, markDelivered, postpone } from '../store/alarms/outbox';
import type { Database } from '../store/db/tables';
import { httpUrl } from './auth/settings';
import type { WebhookOptions } from './options';
import { StartError } from './start-error';

const POLL_MS = 250;
const AT_ONCE = 8;
const TIMEOUT_MS = 10_000;
/** Outlasts a try, so that no event is sent by two replicas at once. */
const LEASE_MS = 15_000;
const FIRST_DELAY_MS = 1000;
const MAX_DELAY_MS = 300_000;

interface Webhook {
  url: URL;
  key: Buffer;
}

/** The fault is the receiver's, so a log gets the cause with no trace of our code. */
class FailedTry extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

/** @throws {@link StartError} with the name of a mistaken setting. */
export function webhookSettings({ url, secret }: WebhookOptions): Webhook {
  const encoded = /^whsec_([A-Za-z0-9+/]+)={0,2}$/.exec(secret)?.[1] ?? '';
  const key = Buffer.from(encoded, 'base64');
  // The sizes are those of Standard Webhooks.
  if (key.length < 24 || key.length > 64 || key.toString('base64').replace(/=+$/, '') !== encoded) {
    throw new StartError(
      'EVALGUARD_WEBHOOK_SECRET must be whsec_ and then 24 to 64 bytes in base64, as `openssl rand -base64 32` makes them.',
    );
  }
  return { url: httpUrl('EVALGUARD_WEBHOOK_URL', url), key };
}

/** Returns why the event was not accepted, if it was not. The URL may hold a secret, so no reason quotes it. */
async function send({ url, key }: Webhook, event: AlarmEvent): Promise<string | undefined> {
  const body = JSON.stringify({ type: 'alarm.triggered', timestamp: event.created_at, data: event });
  const seconds = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', key).update(`${event.id}.${seconds}.${body}`).digest('base64');
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'webhook-id': event.id,
        'webhook-timestamp': seconds,
        'webhook-signature': `v1,${signature}`,
      },
      body,
      redirect: 'manual',
      signal,
    });
    await response.body?.cancel().catch(() => {});
    return response.ok ? undefined : `answered ${response.status}`;
  } catch (error) {
    if (signal.aborted) return `gave no answer in ${TIMEOUT_MS / 1000} seconds`;
    const code = codeOf(error instanceof Error ? error.cause : undefined);
    return `is out of reach${code && ` (${code})`}`;
  }
}

/** Sends the outbox's events until it is stopped. Stopping waits for the tries under way, so that none is repeated. */
export function startDelivery(
  db: Database,
  webhook: Webhook,
  onError: (error: unknown, id: string) => void,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const sending = new Set<Promise<void>>();

  async function deliver(claim: Claim) {
    const failure = await send(webhook, claim.event);
    if (failure === undefined) return markDelivered(db, claim.event.id);
    const delayMs = Math.min(FIRST_DELAY_MS * 2 ** (claim.tries - 1), MAX_DELAY_MS);
    await postpone(db, claim, delayMs);
    throw new FailedTry(`The webhook ${failure} on try ${claim.tries}. The next is in ${delayMs / 1000} s.`);
  }

  async function run() {
    let isFailing = false;
    while (!stopping.signal.aborted) {
      try {
        for (const claim of await claimDue(db, AT_ONCE - sending.size, LEASE_MS)) {
          const delivery = deliver(claim)
            .catch((error) => onError(error, claim.event.id))
            .finally(() => sending.delete(delivery));
          sending.add(delivery);
        }
        isFailing = false;
      } catch (error) {
        // One line for an outage, not one for each look.
        if (!isFailing) onError(error, 'webhook');
        isFailing = true;
      }
      if (sending.size >= AT_ONCE) await Promise.race(sending);
      else await sleep(POLL_MS, undefined, { signal: stopping.signal }).catch(() => {});
    }
    await Promise.all(sending);
  }

  const running = run();
  return {
    stop() {
      stopping.abort();
      return running;
    },
  };
}

import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AlarmEvent } from '../../api-models/typescript/axios/models';
import { parseRetryAfter } from '../client/retry';
import { getErrorCode } from '../shared/error-code';
import { claimDueEvents, markDelivered, type OutboxClaim, scheduleRetry } from '../store/alarms/outbox';
import type { Database } from '../store/db/tables';
import { parseHttpUrl } from './auth/setting-values';
import type { WebhookOptions } from './options';
import { StartError } from './start-error';

const POLL_MS = 250;
const MAX_CONCURRENCY = 8;
const TIMEOUT_MS = 10_000;
/** Longer than the request timeout, so that two replicas never send the same event at once. */
const LEASE_MS = 15_000;
const FIRST_DELAY_MS = 1000;
const MAX_DELAY_MS = 300_000;
const MAX_RETRY_AFTER_MS = 3_600_000;
const GONE = 410;

interface Webhook {
  url: URL;
  key: Buffer;
}

interface Failure {
  /** It omits the URL, which may contain a secret. */
  reason: string;
  status?: number;
  retryAfterMs?: number;
}

/** A failure at the receiver. It has no stack trace, because the cause is not in this code. */
class DeliveryError extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

/** @throws {@link StartError} that names the invalid setting. */
export function parseWebhookOptions({ url, secret }: WebhookOptions): Webhook {
  const encoded = /^whsec_([A-Za-z0-9+/]+)={0,2}$/.exec(secret)?.[1] ?? '';
  const key = Buffer.from(encoded, 'base64');
  // Standard Webhooks specifies these key sizes.
  if (key.length < 24 || key.length > 64 || key.toString('base64').replace(/=+$/, '') !== encoded) {
    throw new StartError(
      'EVALGUARD_WEBHOOK_SECRET must be whsec_ followed by 24 to 64 bytes in base64. Generate them with `openssl rand -base64 32`.',
    );
  }
  return { url: parseHttpUrl('EVALGUARD_WEBHOOK_URL', url), key };
}

/** Sends an event, and returns the failure if there is one. */
async function send({ url, key }: Webhook, event: AlarmEvent): Promise<Failure | undefined> {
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
    const { ok, status, headers } = response;
    if (ok) return undefined;
    const retryAfterMs = parseRetryAfter(headers.get('retry-after') ?? undefined);
    return { reason: `returned ${status}`, status, retryAfterMs };
  } catch (error) {
    if (signal.aborted) return { reason: `did not respond within ${TIMEOUT_MS / 1000} seconds` };
    const code = getErrorCode(error instanceof Error ? error.cause : undefined);
    return { reason: `is unreachable${code && ` (${code})`}` };
  }
}

/** Delivers outbox events until stopped. `stop` waits for attempts in progress, so that no event is sent twice. */
export function startDelivery(
  db: Database,
  webhook: Webhook,
  onError: (error: unknown, id: string) => void,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const sending = new Set<Promise<void>>();
  let pausedUntil = 0;

  async function deliver(claim: OutboxClaim) {
    const failure = await send(webhook, claim.event);
    if (failure === undefined) return markDelivered(db, claim.event.id);
    const summary = `The webhook ${failure.reason} on attempt ${claim.tries}.`;
    if (failure.status === GONE) {
      stopping.abort();
      await scheduleRetry(db, claim, 0);
      throw new DeliveryError(
        `${summary} Delivery has stopped, and events stay queued. Check EVALGUARD_WEBHOOK_URL and restart the server.`,
      );
    }
    const requestedMs = Math.min(failure.retryAfterMs ?? 0, MAX_RETRY_AFTER_MS);
    // The receiver asks for a pause in all requests, not only in those for this event.
    pausedUntil = Math.max(pausedUntil, Date.now() + requestedMs);
    const backoffMs = Math.min(FIRST_DELAY_MS * 2 ** (claim.tries - 1), MAX_DELAY_MS);
    const delayMs = Math.max(backoffMs, requestedMs);
    await scheduleRetry(db, claim, delayMs);
    throw new DeliveryError(`${summary} Retrying in ${Math.ceil(delayMs / 1000)} s.`);
  }

  async function run() {
    let isFailing = false;
    while (!stopping.signal.aborted) {
      try {
        const isPaused = Date.now() < pausedUntil;
        const claims = isPaused ? [] : await claimDueEvents(db, MAX_CONCURRENCY - sending.size, LEASE_MS);
        for (const claim of claims) {
          const delivery = deliver(claim)
            .catch((error) => onError(error, claim.event.id))
            .finally(() => sending.delete(delivery));
          sending.add(delivery);
        }
        isFailing = false;
      } catch (error) {
        // Log once per outage, not once per poll.
        if (!isFailing) onError(error, 'webhook');
        isFailing = true;
      }
      if (sending.size >= MAX_CONCURRENCY) await Promise.race(sending);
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

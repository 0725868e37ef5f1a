/** The model calls of a Kaggle run. A forked chat repeats its parent's, costs included. */
import { canonical } from '../../../parsing/canonical';
import { asList, at } from '../../../shared/values';

/** The requests that each conversation's fork copied: those at its start that an earlier conversation has too. */
function copiedCounts(conversations: unknown[]): number[] {
  const earlier = new Map<string, number>();
  return conversations.map((conversation) => {
    const requests = asList(at(conversation, 'requests'));
    let copied = 0;
    let previous = -1;
    for (const request of requests) {
      // Without contents there is no telling a copy, as in a source that was trimmed before.
      if (!at(request, 'contents')) break;
      const key = JSON.stringify([previous, canonical([at(request, 'contents'), at(request, 'metrics')])]);
      if (earlier.has(key)) copied += 1;
      previous = earlier.get(key) ?? earlier.size;
      earlier.set(key, previous);
    }
    // A chat that was merely held twice differs in latency, where that is recorded.
    const isFork = copied < requests.length || at(requests[0], 'metrics', 'totalBackendLatencyMs');
    return isFork ? copied : 0;
  });
}

/** A run's conversations without what was said, and with each copied request marked. */
export function briefConversations(conversations: unknown[]): unknown[] {
  const counts = copiedCounts(conversations);
  const brief = (part: unknown) => ({ id: at(part, 'id'), metrics: at(part, 'metrics') });
  return conversations.map((conversation, place) => ({
    ...brief(conversation),
    requests: asList(at(conversation, 'requests')).map((request, index) => ({
      ...brief(request),
      copied: index < (counts[place] ?? 0) || at(request, 'copied'),
    })),
  }));
}

/** Each call of a run and its subruns, once. Messages after the last reply are listed too, but without metrics. */
export const callsOf = (run: unknown): unknown[] => [
  ...briefConversations(asList(at(run, 'conversations')))
    .flatMap((conversation) => asList(at(conversation, 'requests')))
    .filter((request) => at(request, 'metrics') && !at(request, 'copied')),
  ...asList(at(run, 'subruns')).flatMap(callsOf),
];

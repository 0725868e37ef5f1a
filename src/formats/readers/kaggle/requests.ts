/** Extracts the model calls of a Kaggle run. A forked chat repeats its parent's calls, including their costs. */
import { canonical } from '../../../parsing/canonical';
import { asList, at } from '../../../shared/values';

/** For each conversation, counts the leading requests that were copied from an earlier conversation by a fork. */
function countCopiedRequests(conversations: unknown[]): number[] {
  const earlier = new Map<string, number>();
  return conversations.map((conversation) => {
    const requests = asList(at(conversation, 'requests'));
    let copied = 0;
    let previous = -1;
    for (const request of requests) {
      // Copies cannot be detected without contents, for example in a source that was already trimmed.
      if (!at(request, 'contents')) break;
      const key = JSON.stringify([previous, canonical([at(request, 'contents'), at(request, 'metrics')])]);
      if (earlier.has(key)) copied += 1;
      previous = earlier.get(key) ?? earlier.size;
      earlier.set(key, previous);
    }
    // A chat that was run twice differs in latency. Without latency, an exact repeat is not treated as a fork.
    const isFork = copied < requests.length || at(requests[0], 'metrics', 'totalBackendLatencyMs');
    return isFork ? copied : 0;
  });
}

/** Removes the message contents from conversations, and marks each copied request. */
export function stripConversations(conversations: unknown[]): unknown[] {
  const counts = countCopiedRequests(conversations);
  const strip = (part: unknown) => ({ id: at(part, 'id'), metrics: at(part, 'metrics') });
  return conversations.map((conversation, position) => ({
    ...strip(conversation),
    requests: asList(at(conversation, 'requests')).map((request, index) => ({
      ...strip(request),
      copied: index < (counts[position] ?? 0) || at(request, 'copied'),
    })),
  }));
}

/** Lists each model call of a run and its subruns once. Entries without metrics are trailing messages, not calls. */
export const listModelCalls = (run: unknown): unknown[] => [
  ...stripConversations(asList(at(run, 'conversations')))
    .flatMap((conversation) => asList(at(conversation, 'requests')))
    .filter((request) => at(request, 'metrics') && !at(request, 'copied')),
  ...asList(at(run, 'subruns')).flatMap(listModelCalls),
];

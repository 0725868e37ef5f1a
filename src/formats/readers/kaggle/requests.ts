/** Extracts the model calls of a Kaggle run. A forked chat repeats its parent's calls, including their costs. */
import { canonicalise } from '../../../parsing/canonical';
import { asArray, asString, valueAt } from '../../../shared/values';

/** For each conversation, counts the leading requests that were copied from an earlier conversation by a fork. */
function countCopiedRequests(conversations: unknown[]): number[] {
  const earlier = new Map<string, number>();
  return conversations.map((conversation) => {
    const requests = asArray(valueAt(conversation, 'requests'));
    let copied = 0;
    let previous = -1;
    for (const request of requests) {
      // Copies cannot be detected without contents, for example in a source that was already trimmed.
      if (!valueAt(request, 'contents')) break;
      const key = JSON.stringify([
        previous,
        canonicalise([valueAt(request, 'contents'), valueAt(request, 'metrics')]),
      ]);
      if (earlier.has(key)) copied += 1;
      previous = earlier.get(key) ?? earlier.size;
      earlier.set(key, previous);
    }
    // A chat that was run twice differs in latency. Without latency, an exact repeat is not treated as a fork.
    const isFork = copied < requests.length || valueAt(requests[0], 'metrics', 'totalBackendLatencyMs');
    return isFork ? copied : 0;
  });
}

/** Removes the message contents from conversations, and marks each copied request. */
export function stripConversations(conversations: unknown[]): unknown[] {
  const counts = countCopiedRequests(conversations);
  const strip = (part: unknown) => ({ id: valueAt(part, 'id'), metrics: valueAt(part, 'metrics') });
  return conversations.map((conversation, position) => ({
    ...strip(conversation),
    requests: asArray(valueAt(conversation, 'requests')).map((request, index) => ({
      ...strip(request),
      copied: index < (counts[position] ?? 0) || valueAt(request, 'copied'),
    })),
  }));
}

/** Lists each model call of a run and its subruns once. Entries without metrics are trailing messages, not calls. */
export const listModelCalls = (run: unknown): unknown[] => [
  ...stripConversations(asArray(valueAt(run, 'conversations')))
    .flatMap((conversation) => asArray(valueAt(conversation, 'requests')))
    .filter((request) => valueAt(request, 'metrics') && !valueAt(request, 'copied')),
  ...asArray(valueAt(run, 'subruns')).flatMap(listModelCalls),
];

/** The first request and the last reply in a run's own conversations. */
export function readExchange(run: unknown) {
  const listed = (parents: unknown[], field: string) =>
    parents.flatMap((parent) => asArray(valueAt(parent, field)));
  const contents = listed(listed(listed([run], 'conversations'), 'requests'), 'contents');
  const said = (role: string) =>
    contents
      .filter((content) => valueAt(content, 'role') === `CONTENT_ROLE_${role}`)
      .flatMap(
        (content) =>
          listed([content], 'parts')
            .flatMap((part) => asString(valueAt(part, 'text')) ?? [])
            .join('\n') || [],
      );
  return { input: said('USER')[0], output: said('ASSISTANT').at(-1) };
}

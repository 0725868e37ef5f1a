import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { componentName, type Example, listOperations, type MediaType, type Spec } from '../generate/spec';
import { checkout, ScriptError } from '../generate/tools';
import { challengeMessage, OPERATOR_SECRET, PLACEHOLDER_SIGNATURE } from './credentials';
import { createNormaliser } from './normalise';

type Operation = ReturnType<typeof listOperations>[number];

/** Sends a request to a server that has the example catalog and `EXAMPLE_AUTH`. `path` follows `/v1`. */
export type SendRequest = (
  method: string,
  path: string,
  init: { body?: string; headers: Record<string, string> },
) => Promise<{ status: number; text: string }>;

/** One example in the spec, together with the value that a real server produced for it. */
export interface ReplayedExample {
  /** The example's key in schemas/v1/examples. */
  name: string;
  documented: unknown;
  actual: unknown;
  /** An excerpt shows only part of the response, so it is edited manually and never rewritten. */
  isExcerpt: boolean;
}

const JSON_TYPE = 'application/json';

/** Keeps the spec's order, but moves `revokeKey` to the end because a revoked key cannot be rotated. */
export function inReplayOrder<T extends { operationId: string }>(operations: T[]): T[] {
  const isLast = ({ operationId }: T) => Number(operationId === 'revokeKey');
  return operations.toSorted((a, b) => isLast(a) - isLast(b));
}

/** Returns the first named example of a media type, or else its inline example. */
export function findExample(spec: Spec, media: MediaType | undefined): Example {
  const [first] = Object.values(media?.examples ?? {});
  const example = first && '$ref' in first ? spec.components.examples?.[componentName(first.$ref)] : first;
  return example ?? { value: media?.example };
}

/** Builds an operation's path and query from the examples of its parameters. */
function examplePath({ path, parameters }: Operation): string {
  const examplesIn = (location: string) =>
    parameters
      .filter((parameter) => parameter.in === location && 'example' in parameter)
      .map(({ name, example }): [string, string] => [name, String(example)]);
  const filled = examplesIn('path').reduce(
    (text, [name, value]) => text.replace(`{${name}}`, encodeURIComponent(value)),
    path,
  );
  return `${filled}?${new URLSearchParams(examplesIn('query'))}`;
}

const serialise = (body: unknown) =>
  body === undefined || typeof body === 'string' ? body : JSON.stringify(body);
const parseBody = (text: string): unknown => (text ? JSON.parse(text) : undefined);

/**
 * Sends every operation's example request to one server, and collects the normalised responses. The order
 * matters, because a later example may read or delete what an earlier one created.
 * @param startedAt A time before the server started. Timestamps from then on are treated as "now".
 */
export async function replayExamples(send: SendRequest, startedAt: Date): Promise<ReplayedExample[]> {
  const spec: Spec = JSON.parse(readFileSync(join(checkout, 'api-models/typescript/openapi.json'), 'utf8'));
  const { credentials, normalise, toReal } = createNormaliser(startedAt);
  const examples: ReplayedExample[] = [];
  let signedChallenge: { message: string; signature: string } | undefined;

  function record(name: string, body: unknown, media: MediaType | undefined): void {
    const { summary, value } = findExample(spec, media);
    examples.push({
      name,
      documented: value,
      actual: normalise(body, value),
      isExcerpt: summary === 'An excerpt',
    });
  }

  for (const operation of inReplayOrder(listOperations(spec))) {
    const { operationId, responses, security = [] } = operation;
    const method = operation.method.toUpperCase();
    const path = examplePath(operation);
    const content = operation.requestBody?.content ?? {};
    const type = JSON_TYPE in content ? JSON_TYPE : Object.keys(content)[0];
    const headers: Record<string, string> = type ? { 'content-type': type } : {};

    let body = type && serialise(findExample(spec, content[type]).value);
    if (operationId === 'verifyChallenge') {
      record('verifyChallengeRequest', signedChallenge, content[JSON_TYPE]);
      body = serialise(signedChallenge);
    }
    // The server never issued the placeholder credential, so sending it unchanged produces the 401 example.
    if (operationId.startsWith('validate')) {
      const { status, text } = await send(method, path, { body, headers });
      if (status !== 401)
        throw new ScriptError(
          `${operationId} returned ${status} instead of 401 for a placeholder credential: ${text}`,
        );
      record(`${operationId}Refused`, parseBody(text), responses[401]?.content?.[JSON_TYPE]);
    }

    if (security.length > 0) headers.authorization = `Bearer ${OPERATOR_SECRET}`;
    const { status, text } = await send(method, toReal(path), { body: body && toReal(body), headers });
    const success = status < 300 ? responses[status] : undefined;
    if (!success) {
      throw new ScriptError(
        `The example request for ${operationId} returned ${status}, which is not one of its success statuses: ${text}\n` +
          'Fix the example in schemas/v1, or fix the handler.',
      );
    }
    const file = success.content?.['application/octet-stream'];
    const responseBody = file ? text : parseBody(text);
    await credentials.learn(operation, responseBody);
    record(operationId, responseBody, file ?? success.content?.[JSON_TYPE]);
    const message = challengeMessage(responseBody);
    if (message) signedChallenge = { message: credentials.fake(message), signature: PLACEHOLDER_SIGNATURE };
  }
  return examples;
}

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseDocument } from 'yaml';
import { operations, resolve, violations } from '../support/contract';
import { checkout, exampleCatalog } from '../support/paths';
import {
  credentialsOfOneRun,
  inStoryOrder,
  OPERATOR_SECRET,
  SHOWN_SIGNATURE,
  startGuardedServer,
} from './story';

const DAY_MS = 86_400_000;
const rewriting = process.env.npm_lifecycle_event === 'examples';

const exampleOf = (media) => resolve(Object.values(media?.examples ?? {})[0]) ?? { value: media?.example };
const successesOf = ({ responses }) => Object.entries(responses).filter(([status]) => status.startsWith('2'));

test.each(operations)(
  '$operationId is described, with its errors, its security and valid examples',
  (operation) => {
    expect(operation.description).toMatch(/\.$/);
    expect(operation.security).toBeInstanceOf(Array);
    expect(Object.keys(operation.responses)).toEqual(expect.arrayContaining(['400', '5XX']));
    for (const { schema, example, required } of operation.parameters) {
      if (required || example !== undefined) expect(violations(schema, example)).toBe('');
    }
    for (const { content = {} } of [
      operation.requestBody ?? {},
      ...Object.values(operation.responses).map(resolve),
    ]) {
      for (const media of Object.values(content)) {
        expect(exampleOf(media).value).toBeDefined();
        expect(violations(media.schema, exampleOf(media).value)).toBe('');
      }
    }
  },
);

/** Rewrites one reply in schemas/v1/examples, for `npm run examples`. */
function rewrite(name, value) {
  const folder = join(checkout, 'schemas/v1/examples');
  for (const file of readdirSync(folder).map((file) => join(folder, file))) {
    const document = parseDocument(readFileSync(file, 'utf8'));
    if (!document.has(name)) continue;
    document.setIn([name, 'value'], document.createNode(value));
    writeFileSync(file, document.toString({ lineWidth: 110, singleQuote: true }));
  }
}

// The examples tell one story: what one creates, a later one may read or delete.
test('every example is what a server on the example catalog answers', async () => {
  const started = new Date().toISOString();
  const { call } = await startGuardedServer({ root: exampleCatalog });
  const madeIds = new Map();
  const credentials = credentialsOfOneRun();
  let signedChallenge;
  const withMadeIds = (text) =>
    [...madeIds].reduce((result, [shown, made]) => result.replaceAll(shown, made), credentials.real(text));

  // Only the clock, random ids and credentials may differ from run to run.
  function steady(value, shown) {
    if (Array.isArray(value)) return value.map((item, index) => steady(item, shown?.[index]));
    if (value && typeof value === 'object') {
      return Object.fromEntries(
        Object.entries(value).map(([key, field]) => [key, steady(field, shown?.[key])]),
      );
    }
    if (/^\d{4}-\d\d-\d\dT.*Z$/.test(value) && value >= started) {
      const days = Math.round((Date.parse(value) - Date.parse(started)) / DAY_MS);
      return new Date(Date.parse('2026-12-21T09:00:00Z') + days * DAY_MS).toISOString();
    }
    if (typeof value === 'string' && credentials.fake(value) !== value) return credentials.fake(value);
    if (!/^(?!rp-)[a-z]{2}-[0-9a-f]{16}$/.test(value)) return value;
    const known = [...madeIds].find(([, made]) => made === value)?.[0] ?? shown ?? value;
    madeIds.set(known, value);
    return known;
  }

  function hold(name, body, media) {
    const { summary, value } = exampleOf(media);
    const actual = steady(body, value);
    if (summary === 'An excerpt') expect(actual, name).toMatchObject(value);
    else if (rewriting) rewrite(name, actual);
    else expect(actual, `${name}; if the change is meant, run \`npm run examples\``).toEqual(value);
  }

  for (const operation of inStoryOrder(operations)) {
    const { operationId, responses, security } = operation;
    const given = (place) =>
      operation.parameters.filter((parameter) => parameter.in === place && 'example' in parameter);
    const path = given('path').reduce(
      (text, { name, example }) => text.replace(`{${name}}`, encodeURIComponent(example)),
      operation.path,
    );
    const query = new URLSearchParams(given('query').map(({ name, example }) => [name, String(example)]));
    const content = operation.requestBody?.content ?? {};
    const type = 'application/json' in content ? 'application/json' : Object.keys(content)[0];
    let { value: sent } = exampleOf(content[type]);
    if (operationId === 'verifyChallenge') {
      hold('verifyChallengeRequest', signedChallenge, content[type]);
      sent = signedChallenge;
    }
    // No server has made the fake credential that a check's example shows, so as it stands it is refused.
    if (operationId.startsWith('validate')) {
      const refused = await call(operation.method, path, { json: sent });
      expect(refused.status).toBe(401);
      hold(`${operationId}Refused`, refused.body, responses[401].content['application/json']);
    }
    const reply = await call(operation.method, withMadeIds(`${path}?${query}`), {
      body: sent && withMadeIds(typeof sent === 'string' ? sent : JSON.stringify(sent)),
      headers: {
        ...(type && { 'content-type': type }),
        ...(security.length > 0 && { authorization: `Bearer ${OPERATOR_SECRET}` }),
      },
    });

    const declared = successesOf(operation).find(([status]) => Number(status) === reply.status)?.[1];
    expect(declared, `${operationId}: ${reply.text}`).toBeDefined();
    await credentials.learn(operation, reply.body);
    hold(operationId, reply.body, declared.content?.['application/json']);
    if (operationId === 'createChallenge') {
      signedChallenge = { message: credentials.fake(reply.body.message), signature: SHOWN_SIGNATURE };
    }
  }
});

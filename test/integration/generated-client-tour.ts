import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { exampleCatalog, tempFolder } from '../support/paths';
import { startServer } from '../support/server';
import { listen } from './generate-support';

export const exec = promisify(execFile);

const SCORES = [0.30000000000000004, 0.12345678901234568, 5e-324];

/**
 * Runs a program that uses a generated client, and checks the JSON that it prints. Its arguments are the URL
 * of a real server, the URL of a simulated newer server, and a file to upload.
 */
export async function expectTour(command, args, { unknownImpact, env = {} }) {
  const { url, call } = await startServer({ root: exampleCatalog });
  const { body: card } = await call('GET', '/models/openai-community%2Fgpt2/card');
  const { body: policy } = await call('GET', '/policies/strict');
  const newerPolicy = { ...policy, added: 1, guardrails: { ...policy.guardrails, added: [2] } };
  const newer = await listen((request, response) => {
    response.setHeader('content-type', 'application/json');
    if (request.method === 'PUT') return request.pipe(response);
    if (request.url.startsWith('/policies')) return response.end(JSON.stringify(newerPolicy));
    const body = JSON.stringify(card, (key, value) => {
      if (key === 'impact') return 'catastrophic';
      return value?.report_ref || value?.summary ? { ...value, added: { later: true } } : value;
    });
    response.end(body);
  });

  // UTF-16 survives only if the client sends the bytes unchanged.
  const results = SCORES.map((value, index) => ({ task: 'tâche', metric: `m${index}`, value }));
  const text = `\ufeff${JSON.stringify({ results })}`;
  const file = join(tempFolder({ 'run.json': Buffer.from(text, 'utf16le') }), 'run.json');

  const { stdout } = await exec(command, [...args, url, newer, file], {
    env: { ...process.env, ...env },
  });
  const seen = JSON.parse(stdout);
  expect(seen.card).toMatchObject(card);
  expect(seen.pages).toEqual([
    ['elluminate', 'review_sentiment'],
    ['stereotype_pairs', 'world_facts'],
  ]);
  expect(seen.report).toMatchObject({ namespace: 'acme', model_name: 'tiny', results });
  expect(seen.missing).toMatchObject({ status: 404, body: { code: 'not_found' } });
  expect(seen.newer.summary.impact).toBe(unknownImpact);
  expect(seen.newer.model).toMatchObject(card.model);
  expect(seen.newer.added).toEqual({ later: true });
  expect(seen.copiedPolicy).toEqual({ ...policy, id: 'copy' });
  expect(seen.resentPolicy).toEqual(newerPolicy);
}

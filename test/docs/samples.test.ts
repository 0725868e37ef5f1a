import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import spec from '../../api-models/typescript/openapi.json';
import { createCredentialMap, OPERATOR_SECRET } from '../../scripts/examples/credentials';
import { inReplayOrder } from '../../scripts/examples/replay';
import { annotate } from '../../src/server/reference/page';
import { startGuardedServer } from '../contract/guarded-server';
import { checkout, exampleCatalog } from '../support/paths';
import { codeBlocks } from './markdown';

const operationsWithSamples = (spec) =>
  Object.values(annotate(spec).paths)
    .flatMap((methods) => Object.values(methods))
    .map((operation) => ({
      ...operation,
      ...Object.fromEntries(operation['x-codeSamples'].map(({ label, source }) => [label, source])),
    }));
const operations = operationsWithSamples(spec);

test('every operation has an SDK sample', () => {
  const missing = operations
    .filter((operation) => !operation.TypeScript)
    .map(({ operationId }) => operationId);
  expect(missing, 'Add a line such as `x-facade: eg.tasks.get({task_id})` in schemas/v1/paths').toEqual([]);
});

/** Compiles each sample as a separate module with the project's settings, and returns the errors. */
function typeErrors(samples: [name: string, source: string][]) {
  const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, checkout);
  options.moduleDetection = ts.ModuleDetectionKind.Force;
  const samplePath = (index) => join(checkout, `sample-${index}.ts`).replaceAll('\\', '/');
  const files = new Map(samples.map(([, source], index) => [samplePath(index), source]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return samples.flatMap(([name], index) => {
    const file = program.getSourceFile(samplePath(index));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}

test('every TypeScript sample in the README, the manual and the reference type-checks', () => {
  const pages = ['.', 'docs'].flatMap((folder) =>
    readdirSync(join(checkout, folder)).flatMap((file) => (file.endsWith('.md') ? join(folder, file) : [])),
  );
  const written = pages.flatMap((page) =>
    codeBlocks(page)
      .filter(({ language }) => ['ts', 'typescript'].includes(language))
      .map(({ line, source }) => [`${page}:${line}`, source]),
  );
  expect(written.map(([name]) => name)).toContainEqual(expect.stringContaining('README.md'));
  const generated = operations.map(({ operationId, TypeScript = '' }) => [operationId, TypeScript]);
  const stale = [
    'stale',
    "import { EvalGuard } from 'evalguard-sdk'; new EvalGuard().modelCards.fetch('gpt2');",
  ];
  expect(typeErrors([...written, ...generated, stale])).toEqual([
    expect.stringMatching(/^stale: Property 'fetch' does not exist/),
  ]);
}, 180_000);

test('upload content that is a promise is a compile error', () => {
  const upload = (call) => [
    call,
    `import { createReadStream, openAsBlob } from 'node:fs';
    import { readFile } from 'node:fs/promises';
    import type { EvalGuard, ReportInput, Sample } from 'evalguard-sdk';
    declare const eg: EvalGuard, input: ReportInput, rows: Sample[], parsed: object, to: { report_id: string };
    ${call};`,
  ];
  const invalid = [
    "eg.reports.upload(readFile('f'))",
    'eg.reports.upload(Promise.resolve(input))',
    "eg.reports.upload(createReadStream('f'))",
    "eg.samples.upload(openAsBlob('f'), to)",
    "eg.trials.uploadArtifact('t', 'p', readFile('f'))",
  ];
  const valid = [
    "for (const content of [input, parsed, await readFile('f'), await openAsBlob('f')]) eg.reports.upload(content)",
    'eg.reports.upload({ results: {}, anything: 1 })',
    'eg.samples.upload(rows, to)',
    "eg.samples.upload([{ task: 't', value: 1 }], to)",
    "eg.samples.upload(createReadStream('f'), to)",
    'eg.samples.upload(new Blob([]).stream(), to)',
  ];
  expect(typeErrors([...invalid, ...valid].map(upload))).toEqual(
    invalid.map((call) => expect.stringContaining(`${call}: Argument of type`)),
  );
}, 180_000);

/** Runs the samples in dependency order, replacing example ids with the ids that earlier samples created. */
async function runInOrder(url, label, send) {
  const createdIds = new Map();
  const credentials = createCredentialMap();
  for (const operation of inReplayOrder(operationsWithSamples({ ...spec, servers: [{ url }] }))) {
    const source = [...createdIds].reduce(
      (text, [exampleId, createdId]) => text.replaceAll(exampleId, createdId),
      credentials.real(operation[label]),
    );
    const body = await send(source, operation);
    await credentials.learn(operation, body);
    const createdId = body?.id;
    const exampleId = spec.components.examples[operation.operationId]?.value?.id;
    if ('201' in operation.responses && createdId && exampleId) createdIds.set(exampleId, createdId);
  }
}

test('every SDK sample calls its own operation, and succeeds', async () => {
  const { url, client, called } = await startGuardedServer({ root: exampleCatalog });
  const AsyncFunction = (async () => {}).constructor;
  function EvalGuard(options) {
    return client(options);
  }
  await runInOrder(url, 'TypeScript', async (source, { operationId }) => {
    const log = vi.fn();
    called.length = 0;
    await AsyncFunction('EvalGuard', 'console', source.replace(/^import .*/, ''))(EvalGuard, { log });
    expect(new Set(called)).toEqual(new Set([operationId]));
    const result = log.mock.lastCall?.[0];
    if (operationId.startsWith('validate')) expect(result.is_valid ?? result.valid).toBe(true);
    return result;
  });
});

// curl may not be installed, so a real shell parses the sample and a stub prints curl's arguments.
async function curlRequest(source) {
  const { stdout } = await promisify(execFile)('sh', ['-c', `curl() { printf '%s\\0' "$@"; }\n${source}`], {
    env: { ...process.env, EVALGUARD_API_KEY: OPERATOR_SECRET },
  });
  const words = stdout.split('\0').slice(0, -1);
  const request = { method: 'GET', headers: [] };
  while (words.length > 0) {
    const word = words.shift();
    if (word === '-X') request.method = words.shift();
    else if (word === '-H') request.headers.push(words.shift().split(/: (.*)/s, 2));
    else if (word === '--data-raw') request.body = words.shift();
    else if (word.startsWith('http://') && !request.url) request.url = word;
    else throw new Error(`Unknown curl argument: ${word}`);
  }
  return request;
}

test('every curl sample calls its own operation, and succeeds', async () => {
  const { url, call, called } = await startGuardedServer({ root: exampleCatalog });
  await runInOrder(url, 'curl', async (source, { operationId }) => {
    const { url: target, method, ...init } = await curlRequest(source);
    expect(target.slice(0, url.length)).toBe(url);
    const reply = await call(method, target.slice(url.length), init);
    expect(reply.status, `${source}\n${reply.text}`).toBeLessThan(300);
    expect(called.at(-1)).toBe(operationId);
    return reply.body;
  });
});

const withOperation = (operation) => ({
  ...spec,
  paths: { '/notes': { post: { operationId: 'addNote', responses: {}, ...operation } } },
});

test('a curl sample preserves the quotes and dollar signs in an example', async () => {
  const example = { text: `it's "$HOME" \\ {body}` };
  const [{ curl }] = operationsWithSamples(
    withOperation({ requestBody: { content: { 'application/json': { example } } } }),
  );
  expect(JSON.parse((await curlRequest(curl)).body)).toEqual(example);
});

test('an x-facade placeholder that has no example is rejected', () => {
  expect(() => annotate(withOperation({ 'x-facade': 'eg.notes.add({note_id})' }))).toThrow(
    /addNote uses \{note_id\}/,
  );
});

import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkBreaking } from '../../scripts/breaking/check';
import { findBreakingChanges, installOasdiff } from '../../scripts/breaking/oasdiff';
import { checkout, tempFolder, writeFiles } from '../support/paths';

/** Applies `change` to the real spec, and returns the ids of the resulting breaking changes. */
function findBreakIds(change) {
  const base = join(checkout, 'api-models/typescript/openapi.json');
  const spec = JSON.parse(readFileSync(base, 'utf8'));
  change({ paths: spec.paths, ...spec.components.schemas });
  const revision = join(tempFolder({ 'spec.json': spec }), 'spec.json');
  return [...new Set(findBreakingChanges(base, revision).map(({ id }) => id))];
}

const parameter = (required) => ({ name: 'region', in: 'query', required, schema: { type: 'string' } });

test.each([
  ['a removed route', 'api-path-removed-without-deprecation', ({ paths }) => delete paths['/tasks']],
  [
    'a removed response field',
    'response-required-property-removed',
    ({ Health }) => {
      delete Health.properties.status;
      Health.required = Health.required.filter((name) => name !== 'status');
    },
  ],
  [
    'a removed optional response field',
    'response-optional-property-removed',
    ({ Metric }) => delete Metric.properties.description,
  ],
  [
    'a changed type',
    'response-property-type-changed',
    ({ Health }) => Object.assign(Health.properties.version, { type: 'integer' }),
  ],
  [
    'a response field that may now be null',
    'response-property-became-nullable',
    ({ Health }) => Object.assign(Health.properties.version, { type: ['string', 'null'] }),
  ],
  [
    'a newly required parameter',
    'new-required-request-parameter',
    ({ paths }) => paths['/tasks'].get.parameters.push(parameter(true)),
  ],
  [
    'a newly required body field',
    'request-property-became-required',
    ({ Metric }) => Metric.required.push('description'),
  ],
  ['a narrowed request enum', 'request-property-enum-value-removed', ({ Direction }) => Direction.enum.pop()],
  [
    'a new required body field',
    'new-required-request-property',
    ({ Metric }) => {
      Metric.properties.unit = { type: 'string' };
      Metric.required.push('unit');
    },
  ],
  [
    'a renamed operation',
    'api-operation-id-removed',
    ({ paths }) => Object.assign(paths['/tasks'].get, { operationId: 'findTasks' }),
  ],
])('rejects %s', (_, id, change) => {
  expect(findBreakIds(change)).toContain(id);
});

test.each([
  ['no change', () => {}],
  [
    'a new route',
    ({ paths }) =>
      Object.assign(paths, { '/ping': { get: { ...paths['/health'].get, operationId: 'ping' } } }),
  ],
  ['a new optional field', ({ Task }) => Object.assign(Task.properties, { region: { type: 'string' } })],
  ['a new optional parameter', ({ paths }) => paths['/tasks'].get.parameters.push(parameter(false))],
  ['a new enum value in requests and responses', ({ Direction }) => Direction.enum.push('sideways')],
])('accepts %s', (_, change) => {
  expect(findBreakIds(change)).toEqual([]);
});

test('says that Go is missing', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('PATH', tempFolder());
  expect(() => installOasdiff(tempFolder())).toThrow(/Go is needed.*Install Go/);
});

describe('in a repository', () => {
  function repository() {
    const root = tempFolder({ 'schemas/released-commit': '# None yet.\n' });
    cpSync(join(checkout, 'schemas/v1'), join(root, 'schemas/v1'), { recursive: true });
    const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' });
    git('init', '-q');
    git('add', '.');
    git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Release');
    return { root, commit: git('rev-parse', 'HEAD').trim() };
  }

  test('says that there is no release, then compares the YAML with the recorded one', () => {
    const { root, commit } = repository();
    expect(checkBreaking(root)).toMatch(/Nothing was compared.*does not record a release yet/);
    writeFiles(root, { 'schemas/released-commit': `\uFEFF# The release.\r\n${commit}\r\n` });
    expect(checkBreaking(root)).toBe(`No breaking change to v1 since ${commit}.`);
    const entry = join(root, 'schemas/v1/api.schema.yaml');
    writeFileSync(entry, readFileSync(entry, 'utf8').replace(/^ {2}\/tasks:.*\n/m, ''));
    expect(() => checkBreaking(root)).toThrow('v1 GET /tasks: API path removed');
  });

  test('rejects a renamed type', () => {
    const { root } = repository();
    const file = join(root, 'schemas/v1/guardrail.schema.yaml');
    writeFileSync(file, readFileSync(file, 'utf8').replace('title: Guardrail', 'title: Safeguard'));
    expect(() => checkBreaking(root, 'HEAD')).toThrow('v1 type Guardrail was removed or renamed');
  });

  test('rejects a removed version, an unknown base and a released commit that is not a hash', () => {
    const { root } = repository();
    renameSync(join(root, 'schemas/v1'), join(root, 'schemas/v2'));
    expect(() => checkBreaking(root, 'HEAD')).toThrow('v1: the whole version was removed');
    expect(() => checkBreaking(root, 'nowhere')).toThrow(/cannot find the commit "nowhere".*--unshallow/);
    writeFiles(root, { 'schemas/released-commit': 'HEAD' });
    expect(() => checkBreaking(root)).toThrow('must contain one commit hash');
  });
});

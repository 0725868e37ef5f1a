import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { checkout, tempFolder, writeFiles } from '../support/paths';
import { copyOfCheckout, filesIn, listen } from './generate-support';

const readOutput = (root) => filesIn(join(root, 'api-models'));
const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

test('the committed output is what the YAML generates', async () => {
  const cwd = copyOfCheckout();
  for (const name of ['typescript', 'java', 'python'])
    rmSync(join(cwd, 'api-models', name), { recursive: true, force: true });
  expect(await run(['api', 'gen', '-t', 'all'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  const [committed, fresh] = [readOutput(checkout), readOutput(cwd)];
  const drifted = Object.keys({ ...committed, ...fresh })
    .filter((file) => /^(typescript.|java.pom\.xml$|python.pyproject\.toml$)/.test(file))
    .filter((file) => committed[file] !== fresh[file]);
  expect(drifted, 'api-models is out of date. Run `npm run generate -- -t all` and commit').toEqual([]);
});

test('a new API version needs only its schemas, and leaves the first unchanged', async () => {
  const cwd = copyOfCheckout();
  const before = readOutput(cwd);
  cpSync(join(cwd, 'schemas/v1'), join(cwd, 'schemas/v2'), { recursive: true });
  edit(join(cwd, 'schemas/v2/api.schema.yaml'), /version: 1\.\d+\.\d+/, 'version: 2.0.0');

  expect(await run(['api', 'gen', '-t', 'all', '-s', 'v2'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const after = readOutput(cwd);
  expect(Object.keys(before).filter((file) => before[file] !== after[file])).toEqual([]);
  expect(after['v2/python/pyproject.toml']).toContain('name = "evalguard-client-v2"\nversion = "2.0.0"');
  expect(after['v2/java/pom.xml']).toContain('<artifactId>evalguard-client-v2</artifactId>');

  const validate = () => run(['api', 'validate', '-t', 'js', '-s', 'v2'], { cwd });
  expect(await validate()).toMatchObject({ code: 0, stderr: '' });
  writeFiles(cwd, { 'api-models/v2/typescript/routes.ts': 'export const routes: number = "";' });
  expect(await validate()).toMatchObject({ code: 1, stderr: expect.stringContaining('does not compile') });
});

async function expectFailure(cwd, env, code, message) {
  writeFiles(cwd, { 'api-models/typescript/marker': 'of the previous output' });
  const before = readOutput(cwd);
  const result = await run(['api', 'gen', '-t', 'both'], { cwd, env });
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at .*:\d+:\d+/m);
  expect(readOutput(cwd)).toEqual(before);
}

test.each([
  ['YAML that does not parse', 'type: object', 'type: [object'],
  ['a dangling reference', '#/$defs/ReportContext', '#/$defs/Nothing'],
  ['a misspelt type', 'type: object', 'type: objet'],
])('%s is reported with its file, and the output is unchanged', async (_, from, to) => {
  const cwd = copyOfCheckout();
  edit(join(cwd, 'schemas/v1/report.schema.yaml'), from, to);
  await expectFailure(cwd, {}, 1, /report\.schema\.yaml.*Fix the errors/s);
});

test('a failure in the second client leaves the first unchanged', async () => {
  const cwd = copyOfCheckout();
  edit(join(cwd, 'scripts/generate/java.yaml'), 'library: native', 'library: none');
  await expectFailure(cwd, {}, 1, /none.*The generator failed/s);
});

test('the error for missing Java says how to fix it', () =>
  expectFailure(copyOfCheckout(), { PATH: tempFolder() }, 2, /Install a JDK/));

test('the error for a corrupt generator says how to fix it', async () => {
  const cwd = copyOfCheckout({ withGenerator: false });
  const { version } = JSON.parse(readFileSync(join(cwd, 'openapitools.json'), 'utf8'))['generator-cli'];
  writeFiles(cwd, { [`.cache/openapi-generator/${version}.jar`]: 'half a download' });
  await expectFailure(cwd, {}, 2, /is corrupt\. Delete it/);
});

test('the error for a failed download says how to fix it', async () => {
  const cwd = copyOfCheckout({ withGenerator: false });
  const url = await listen((_, response) => response.writeHead(503).end());
  const repository = JSON.stringify({ queryUrl: url, downloadUrl: url });
  edit(join(cwd, 'openapitools.json'), '"version"', `"repository": ${repository}, "version"`);
  const onlyJava = tempFolder();
  symlinkSync(execFileSync('which', ['java'], { encoding: 'utf8' }).trim(), join(onlyJava, 'java'));
  await expectFailure(
    cwd,
    { PATH: onlyJava, no_proxy: '127.0.0.1' },
    2,
    /503.*could not be downloaded.*or save/s,
  );
});

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { tempFolder } from '../support/paths';

const RUN = JSON.stringify({ model_name: 'acme/chat', results: { sums: { 'acc,none': 0.5 } }, versions: {} });
const SUMMARY = 'model,accuracy\nother,0.5\n';

async function read(files: Record<string, string>, paths = ['.']) {
  const root = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const notices: string[] = [];
  const reports = await readAllResultFiles(
    paths.map((path) => join(root, path)),
    { onNotice: (notice) => notices.push(notice) },
  );
  return { models: reports.map(({ report }) => report.model), notice: notices.at(-1) };
}

it.each([
  ['summary.csv', SUMMARY],
  ['summary.csv', 'model,accuracy\na,0.5\nb,about half\n'],
  ['run/logs/junit.xml', '<testsuite name="s" tests="1"><testcase classname="c" name="t"/></testsuite>'],
])('skips and names %s next to the results of a harness', async (name, content) => {
  const { models, notice } = await read({ 'run/results.json': RUN, [name]: content });
  expect(models).toEqual(['acme/chat']);
  expect(notice).toContain(name);
});

it('reads a table that is of the same model, in another folder or passed by name', async () => {
  const count = async (name: string, content: string, paths?: string[]) =>
    (await read({ 'run/results.json': RUN, [name]: content }, paths)).models.length;
  expect(await count('run/t.csv', 'model,accuracy\nacme/chat,0.5\n')).toBe(2);
  expect(await count('other/t.csv', SUMMARY)).toBe(2);
  expect(await count('run/t.csv', SUMMARY, ['run', 'run/t.csv'])).toBe(2);
});

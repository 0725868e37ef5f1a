import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { groupBy } from '../../src/shared/collections';
import { run } from '../support/cli';
import { corpus, describeCorpus } from '../support/paths';

const PRINTED_DECIMALS = { deepeval: 2, ragas: 4 };

const tools = join(corpus, 'tools');
const files = (existsSync(tools) ? readdirSync(tools) : []).flatMap((tool) => {
  const table = join(tools, tool, 'EXPECTED.tsv');
  if (!existsSync(table)) return [];
  const rows = Papa.parse(readFileSync(table, 'utf8').trimEnd(), { header: true, delimiter: '\t' }).data;
  return [...groupBy(rows, ({ file }) => `${tool}/${file}`)];
});

// Each tool has its own labels, which the readers' tests map to ids.
describeCorpus("the built CLI gives each tool's own figures", () => {
  test.each(files)('%s', async (file, rows) => {
    const { code, stdout, stderr } = await run(['report', 'show', join(tools, file), '--json']);
    expect(code, stderr).toBe(0);
    const reports = (stdout.startsWith('{\n') ? [stdout] : stdout.trimEnd().split('\n')).map((text) =>
      JSON.parse(text),
    );
    for (const { model, value, n, prompts } of rows.filter((row) => row.value)) {
      const own = reports.filter(({ model_name }) => reports.length === 1 || model.endsWith(model_name));
      const expected = { value: expect.closeTo(+value, PRINTED_DECIMALS[file.split('/')[0]] ?? 9) };
      expect(own.flatMap(({ results }) => results)).toContainEqual(
        expect.objectContaining(n ? { ...expected, n: +(prompts ?? n) } : expected),
      );
    }
  });
});

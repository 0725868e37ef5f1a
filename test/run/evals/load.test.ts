import { join } from 'node:path';
import { expect, test } from 'vitest';
import { executeRun } from '../../../src/run/engine';
import { loadEvalFile } from '../../../src/run/evals/load';
import { createFolder, scripted } from './support';

const IMPORT = "import { defineEval } from 'evalguard-sdk/run';";
const REQUIRE = "const { defineEval } = require('evalguard-sdk/run');";
const EVAL = `defineEval({ name: 'cities', data: 'rows.csv', run: async ({ row, model }) => (await model.prompt('?')) === row.city })`;
const TYPESCRIPT = `${IMPORT} enum Size { Big } const size: Size = await Size.Big; export default ${EVAL};`;

const load = (name, source, files = {}, options = {}) =>
  loadEvalFile(
    join(createFolder({ [name]: source, 'rows.csv': '\ufeffid;city\r\nfr;Paris\r\n', ...files }), name),
    options,
  );

test.each([
  ['a.ts', 'module', TYPESCRIPT],
  ['a.ts', 'commonjs', TYPESCRIPT],
  ['a.js', 'module', `${IMPORT} export const one = ${EVAL}; export default [one];`],
  ['a.js', 'commonjs', `${REQUIRE} module.exports = ${EVAL};`],
  ['a.mjs', 'commonjs', `${IMPORT} export default ${EVAL};`],
  ['a.cjs', 'module', `${REQUIRE} exports.cities = ${EVAL};`],
])('%s loads in a %s project without the package installed', async (name, type, source) => {
  const tasks = await load(
    name,
    source,
    { 'package.json': JSON.stringify({ type }) },
    { system: 'Be brief.' },
  );
  const [model, attempts] = [scripted('Paris'), []];
  await executeRun(tasks, { model, out: createFolder(), onAttempt: (attempt) => attempts.push(attempt) });
  expect(attempts).toMatchObject([{ task: 'cities', example_id: 'fr', scores: { pass_rate: 1 } }]);
  expect(model.requests[0].messages[0]).toEqual({ role: 'system', content: 'Be brief.' });
});

test.each([
  ['\nthrow new Error("Broken.");', /a\.ts: The eval failed to load\. Error: Broken\..*a\.ts:2/],
  ['export default {{', /failed to load.*a\.ts:1/],
  ['import "./absent";', /Cannot find module '\.\/absent'/],
  ['export default { name: "plain" };', /exports no eval/],
  [Buffer.from('\ufeffexport {}', 'utf16le'), /UTF-16/],
])('a crash passes CI: a file that fails to load is refused (%#)', async (source, message) => {
  await expect(load('a.ts', source)).rejects.toThrow(message);
});

test('changed code is refused on resume, and only `version` changes the scorer', async () => {
  const source = (version) =>
    `${IMPORT} import { ask } from './ask';\nexport default defineEval({ name: 'a', version: ${version}, data: [1], run: () => ask !== '' });`;
  const before = await load('a.ts', source(), { 'ask.ts': 'export const ask = "Why?";' });
  const windows = await load('a.ts', source().replace('\n', '\r\n'), {
    'ask.ts': 'export const ask = "Why?";',
  });
  const reworded = await load('a.ts', source(), { 'ask.ts': 'export const ask = "How?";' });
  const regraded = await load('a.ts', source(2), { 'ask.ts': 'export const ask = "Why?";' });
  expect(reworded[0].setup.scorer).toBe(before[0].setup.scorer);
  expect(regraded[0].setup.scorer).not.toBe(before[0].setup.scorer);
  const options = { model: scripted(), out: createFolder() };
  await executeRun(before, options);
  expect(await executeRun(windows, options)).toBe('complete');
  await expect(executeRun(reworded, options)).rejects.toThrow('Changed: prompt');
});

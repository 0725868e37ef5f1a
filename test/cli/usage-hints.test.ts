import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';

const results = (model_name) => ({ model_name, results: { quiz: { 'acc,none': 0.25 } } });
const NAMES = ['a', 'b', 'c', 'd', 'e', 'granite-8b-base-quantized'];
const project = () =>
  tempFolder({
    'a.json': results('acme/a'),
    'b.json': results('acme/b'),
    ...Object.fromEntries(NAMES.map((name) => [`reports/acme/${name}/lm-eval/results.json`, results(name)])),
  });

test.each([
  ['validate', 2, 'Try `evalguard config validate`.'],
  ['push a.json', 2, 'Try `evalguard report push`.'],
  ['config validate my-catalog', 2, 'with -r.'],
  ['card a.json --policy startr', 2, 'a file, or starter.'],
  ['gate a.json --max-impact high', 2, 'a file, or starter.'],
  ['card granite-8b-quantized', 2, 'Choose from "granite-8b-base-quantized", '],
  ['report list --task quizz', 0, 'There is no task "quizz". Did you mean "quiz"?'],
  ['report list --metric ac', 0, 'There is no metric "ac". Did you mean "acc"?'],
  ['report list --type lmeval', 0, 'Did you mean "lm-eval"?'],
  ['report list --offset 50', 0, 'There are only 6.'],
  ['report push a.json b.json --model acme/x --db e.db', 0, /b.json: .*"acme\/b".*"acme\/a".*"acme\/x"/],
])('`%s` exits with %i, and names the cure', async (line, code, cure) => {
  const outcome = await run(line.split(' '), { cwd: project() });
  expect(outcome.stderr).toMatch(cure);
  expect(outcome.code).toBe(code);
});

test('a key given as an option is not repeated', async () => {
  const { stderr } = await run(['report', 'list', '--api-key=hunter2hunter2']);
  expect(stderr).toContain('EVALGUARD_API_KEY');
  expect(stderr).not.toContain('hunter2');
});

test('a server says that its database is new, which may be why it has no key', async () => {
  const env = { AUTH_REQUIRED: 'true' };
  const { stderr } = await run(['serve', '--db', 'typo.db', '--port', '0'], { cwd: tempFolder(), env });
  expect(stderr).toMatch(/^Creating the database typo.db.\nerror: AUTH_REQUIRED/);
});

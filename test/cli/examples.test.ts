import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { corpus, describeCorpus, exampleCatalog, tempFolder } from '../support/paths';
import { startServer } from '../support/server';

/** Two tables of 12 answers. The second run gets all but the first two wrong. */
function writeRuns() {
  const cwd = tempFolder();
  for (const name of ['old', 'new']) {
    const rows = Array.from({ length: 12 }, (_, index) => {
      const score = Number(name === 'old' || index < 2);
      return `acme/${name},quiz,q${index},Question ${index}?,${name} answer ${index},${score}`;
    });
    writeFileSync(join(cwd, `${name}.csv`), ['model,task,id,input,output,accuracy', ...rows].join('\n'));
  }
  const primary_metric = { name: 'accuracy', task: 'quiz', direction: 'higher_is_better', threshold: 0.9 };
  writeFileSync(join(cwd, 'spec.json'), JSON.stringify({ primary_metric }));
  return cwd;
}

test('a failed gate shows its first examples, except in JSON and with --no-text', async () => {
  const cwd = writeRuns();
  const gate = (...flags) => run(['gate', 'new.csv', '--baseline', 'old.csv', ...flags], { cwd });
  const [text, page, hidden, json, alone] = await Promise.all([
    gate(),
    gate('--format', 'html'),
    gate('--no-text'),
    gate('--json'),
    run(['gate', 'new.csv', '--spec', 'spec.json'], { cwd }),
  ]);
  expect([text, page, hidden, json, alone].map(({ code }) => code)).toEqual([1, 1, 1, 1, 1]);
  expect(text.stdout).toMatch(
    /\(3 of 10\)\n {2}Example q2:.*Question 2\?.*old answer 2.*new answer 2.*Gate: FAIL[^\n]*\n$/s,
  );
  expect(page.stdout).toContain('new answer 11');
  expect(hidden.stdout).toContain('Example q2: regressed');
  for (const { stdout } of [hidden, json]) expect(stdout).not.toMatch(/Question|answer \d/);
  expect(alone.stdout).toMatch(/Worst examples of quiz \/ accuracy.*new answer 2/s);
});

test("a server's pages are joined, and a missing text is explained", async () => {
  const { url } = await startServer({ root: exampleCatalog });
  const args = ['examples', 'gpt2', '--against', 'distilgpt2', '--only', 'all', '--format', 'csv'];
  const [remote, local] = await Promise.all([
    run([...args, '--url', url]),
    run([...args, '-r', exampleCatalog, '--no-text']),
  ]);
  expect(remote.stdout.trim().split('\n')).toHaveLength(1 + 2 * 240);
  expect(remote.stdout).toBe(local.stdout);
  expect(remote.stderr).toContain('--with-text');
});

test('a run without per-example scores is an error that says what to do', async () => {
  const { code, stderr } = await run(['examples', 'flan-t5-small', '-r', exampleCatalog]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('--log_samples')]);
});

describeCorpus('two Inspect logs', () => {
  test('the regressed example has its question and both answers', async () => {
    const [before, after] = ['basic-a', 'basic-b'].map((name) => join(corpus, 'tools/inspect', name));
    const { stdout } = await run(['examples', after, '--against', before, '--only', 'regressed', '--json']);
    expect(JSON.parse(stdout).examples).toMatchObject([
      {
        example_id: 'q22',
        input: 'What is 22 plus 25?',
        target: '47',
        baseline: { output: '47' },
        candidate: { output: '147', trial_id: expect.stringMatching(/^tr-/) },
      },
    ]);
  });
});

import { expect, test } from 'vitest';
import { createFolder } from '../run/evals/support';
import { run } from '../support/cli';

const EVAL = `import { defineEval } from 'evalguard-sdk/run';
import { agent } from './agent.js';
export default defineEval<{ word: string }>({
  name: 'shouts',
  data: await Promise.resolve('words.csv'),
  run: ({ row }) => agent(row.word) === 'YES',
});`;

test.each(['module', 'commonjs'])(
  'the built CLI runs an eval in a %s project without the package',
  async (type) => {
    const cwd = createFolder({
      'package.json': JSON.stringify({ type }),
      'evals/shouts.eval.ts': EVAL,
      'evals/agent.ts': 'export const agent = (word: string) => word.toUpperCase();',
      'evals/words.csv': 'word\nyes\nno\n',
    });
    const { code, stdout, stderr } = await run(
      ['run', 'evals/shouts.eval.ts', '--model', 'agent', '--json'],
      { cwd },
    );
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout).results).toContainEqual(
      expect.objectContaining({ task: 'shouts', metric: 'pass_rate', value: 0.5, n: 2 }),
    );
  },
);

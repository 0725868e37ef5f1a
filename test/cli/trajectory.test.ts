import { expect, test } from 'vitest';
import { trajectory } from '../server/records';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';

const call = { tool_call_id: 'c', function_name: 'find', arguments: { to: 'Bern' } };

test('show follows a continuation, totals it, and keeps escapes as text', async () => {
  const cwd = tempFolder({
    'a.json': trajectory([{ message: 'Hi\u001b[2J', tool_calls: [call], metrics: { prompt_tokens: 5 } }], {
      continued_trajectory_ref: 'b.json',
    }),
    'b.json': trajectory([{ is_copied_context: true }, { metrics: { prompt_tokens: 7 } }]),
  });
  const { code, stdout } = await run(['trajectory', 'show', 'a.json'], { cwd });
  expect(code).toBe(0);
  for (const line of [
    'Hi\\u001b[2J',
    'call: find {"to":"Bern"}',
    'Total: 2 steps, 1 tool call, 12 tokens in',
  ])
    expect(stdout).toContain(line);
});

test('validate exits 0, 1 and 2', async () => {
  const cwd = tempFolder({
    'good.json': trajectory(),
    'gap.json': trajectory([{}, { step_id: 3 }]),
    'other.json': { a: 1 },
  });
  const [good, gap, other] = await Promise.all(
    ['good', 'gap', 'other'].map((name) => run(['trajectory', 'validate', `${name}.json`], { cwd })),
  );
  expect([good.code, gap.code, other.code]).toEqual([0, 1, 2]);
  expect(gap.stdout).toMatch(/^gap.json:1:\d+: error: steps\[1\].step_id must be 2/);
});
